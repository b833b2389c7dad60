// The words between those that mean something.
import { rule } from '../sentence.ts';

/** What a small word does to the next meaning. */
export type Link = 'against' | 'or' | 'not' | 'none';

const IDLE = `a all an and any are as at between but by chess database did during ended ends every example examples featuring find
  finished for from game games get give had has have he her his in involving is it its list made makes match matches move moves
  of on opening openings play played player players playing plays please position positions reached reaching repertoire search
  she show that the their them then there they to tournament tournaments using was were when where which who with fen - & +`;

const LINKS = new Map<string, Link>([
  ...IDLE.split(/\s+/).map((word): [string, Link] => [word, 'none']),
  ...'against vs v versus facing faces faced gegen opponent opponents allows allowed'
    .split(' ')
    .map((word): [string, Link] => [word, 'against']),
  ...'not no without except excluding non never'.split(' ').map((word): [string, Link] => [word, 'not']),
  ['or', 'or'],
  ['/', 'or'],
]);

export const linkOf = (word: string): Link | undefined => LINKS.get(word);

export const isLinkWord = (word: string): boolean => LINKS.has(word);

export const [IDLE_PHRASE] = rule('(?:show|give|find|get) me|(?:ending|end) (?:in|with)|i want|looking for', () => []);
