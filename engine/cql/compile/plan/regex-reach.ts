// Which of a comment's numbers a regular expression can depend on. A number that no match can touch may be left out,
// and then one answer holds for thousands of comments. Every guess errs towards more matches.
import { Placeholder } from '../../../packed/layout.ts';
import type { Template } from '../texts/host.ts';

export const Touches = { clock: 1, eval: 2, both: 3 } as const;
const REACHED = 4;

/** One character; or a number, which is one or more of its characters. */
interface Cell {
  characters: string;
  touches: number;
}

/** For each place between cells: whether a match can have got there, and what it may have touched on the way. */
type Reach = number[];
type Step = (reach: Reach, cells: Cell[]) => Reach;

const TOKENS = /\(\?:|\(\?|\[(?:\\.|[^\]\\])*\]|\\.|\{\d+(?:,\d*)?\}\??|[*+?]\??|./gs;
/** These look at text that they do not match, or are not worth reading. */
const UNKNOWN = /^(?:\(\?$|\\[\dbBkcxu])/;
const MOST_TOKENS = 200;
const MOST_ROUNDS = 3;
const MOST_NESTED = 3;

const merge = (first: Reach, second: Reach): Reach => first.map((bits, place) => bits | second[place]);

function character(token: string): Step {
  const pattern = new RegExp(token);
  return (reach, cells) => {
    const next = reach.map(() => 0);
    cells.forEach(({ characters, touches }, place) => {
      if (!reach[place] || !pattern.test(characters)) return;
      next[place + 1] |= reach[place] | touches;
      if (touches) next[place] |= reach[place] | touches;
    });
    return next;
  };
}

function repeated(step: Step, quantifier: string): Step {
  const [, least = quantifier[0] === '+' ? '1' : '0', comma] = /^\{(\d+)(,)?/.exec(quantifier) ?? [];
  const isExact = quantifier[0] === '{' && !comma && Number(least) <= MOST_ROUNDS;
  return (reach, cells) => {
    for (let round = Math.min(Number(least), MOST_ROUNDS); round > 0; round--) reach = step(reach, cells);
    if (isExact) return reach;
    for (;;) {
      const more = merge(reach, step(reach, cells));
      if (quantifier[0] === '?' || more.every((bits, place) => bits === reach[place])) return more;
      reach = more;
    }
  };
}

/** Takes tokens from the end of the list, up to a closing bracket. */
function alternatives(tokens: string[]): Step {
  const choices: Step[][] = [[]];
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    const steps = choices[choices.length - 1];
    if (token === '|') choices.push([]);
    else if (token[0] === '(') steps.push(alternatives(tokens));
    else if (/^(?:[*+?]|\{\d)/.test(token)) steps.push(repeated(steps.pop() as Step, token));
    else if (token !== '^' && token !== '$') steps.push(character(token));
  }
  return (reach, cells) =>
    choices.map((steps) => steps.reduce((sofar, step) => step(sofar, cells), reach)).reduce(merge);
}

function cellsOf(piece: string | number): Cell[] {
  if (typeof piece === 'string') return piece.split('').map((characters) => ({ characters, touches: 0 }));
  return piece === Placeholder.clock
    ? [{ characters: '0123456789:', touches: Touches.clock }]
    : [{ characters: '0123456789.#-', touches: Touches.eval }];
}

/** Gives a function from a template to bits of Touches. Undefined if any number may always matter. */
export function numbersTouchedBy(pattern: string): ((template: Template) => number) | undefined {
  const tokens = pattern.match(TOKENS) ?? [];
  // The work multiplies with each repeated group within another.
  const repeatedGroups = tokens.filter((token, index) => token === ')' && /^[*+{]/.test(tokens[index + 1] ?? ''));
  if (
    repeatedGroups.length >= MOST_NESTED ||
    tokens.length > MOST_TOKENS ||
    tokens.some((token) => UNKNOWN.test(token))
  )
    return undefined;
  const match = alternatives(tokens.reverse());
  // An empty match may lie within a number.
  if (match([REACHED], [])[0]) return undefined;
  return (template) => {
    const cells = template.flatMap(cellsOf);
    const anywhere = new Array<number>(cells.length + 1).fill(REACHED);
    return match(anywhere, cells).reduce((sum, bits) => sum | bits) & Touches.both;
  };
}
