// Conditions on comments, tags, dictionaries and persistent variables, which the rest of the grammar seldom reaches.
import { comparison } from './values.ts';

const COMMENT_PATTERNS = [
  'clk (\\d+):(\\d\\d)',
  '0:00:(\\d)(\\d)',
  '%eval (-?\\d+)\\.(\\d+)',
  'eval #(-?)(\\d)',
  '(\\d+)(.)',
  '(\\d)\\] .*:(\\d)',
  '(1|2{2,})([.:]|\\])',
  '^(\\S*) ?(.?)',
  '(\\d)(\\d)(?=\\]$)',
  '([a-z]+)|(9)',
  '(3*)(4?)',
];

const searched = (w) => w.pick(['originalcomment ', 'originalcomment ', 'tag "TimeControl"', 'tag "Id"', w.string()]);

function groupTest(w) {
  const group = () => `\\${w.maybe(0.1, '-')}${w.between(0, 2)}`;
  const use = () => w.pick([`int str(${group()}) ${comparison(w)} ${w.between(0, 30)}`, `#str(${group()}) % 2 == 0`]);
  const match = () => `${searched(w)} ~~ "${w.pick(COMMENT_PATTERNS)}"`;
  return w.pick([
    () => match(),
    () => `{${match()} ${use()}}`,
    () => `{${match()} ${w.test()} int \\${w.between(1, 2)} > 2}`,
    () => `if ${match()} then ${use()} else ${w.test()}`,
    () => `{{${match()} or ${match()}} ${use()}}`,
    () => `while (${match()}) {${w.knowing('string', '\\1').test()}}`,
  ])();
}

function tally(w) {
  const name = w.pick(w.sums);
  return name && `${name} ${name.startsWith('Seen') ? `|= ${w.set()}` : `${w.word('+= -=')} ${w.number()}`}`;
}

export const textTests = [
  [4, groupTest],
  [2, (w) => `originalcomment "${w.word('clk 0:00:1 eval #- 5] 1 best é .')}"`],
  [1, (w) => `hascomment "${w.word('! ? !! ?! $14')}"`],
  [1, (w) => `hhdb ${w.word('cooked sound "<eg>" U2 hm')} and true`],
  [2, (w) => `#${w.string()} % 3 == ${w.between(0, 2)}`],
  [2, (w) => `${w.string()} ${comparison(w)} ${w.string()}`],
  [1, (w) => `${w.string()} in fen`],
  [3, (w) => `{${tally(w) || 'true'} ${w.test()}}`],
];

/** A variable that is only added to, and printed at the end. */
export function declareSum(w) {
  const name = w.freshName(w.word('Sum Sum Seen'));
  w.sums.push(name);
  return `persistent ${name} ${name.startsWith('Seen') ? '|= []' : '+= 0'}`;
}
