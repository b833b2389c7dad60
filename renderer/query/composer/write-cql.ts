import type { Pattern } from '../../chess/pattern/pattern.ts';
import { sideOf } from '../../chess/placement.ts';

interface Line {
  code: string;
  note?: string;
}

const WHITE = 'KQRBNPA';
const BLACK = 'kqrbnpa';

/** The query that finds the pattern, with a note on each line; empty if nothing is drawn. */
export function writeCql(pattern: Pattern): string {
  const body = [
    ...squareLines(pattern),
    ...materialLines(pattern),
    ...stateLines(pattern),
    ...attackLines(pattern),
    ...moveLines(pattern),
  ];
  if (body.length === 0) return '';
  const transforms = transformLines(pattern);
  if (transforms.length === 0) return layOut(body);
  const last = transforms[transforms.length - 1];
  return layOut([
    ...transforms.slice(0, -1),
    { ...last, code: `${last.code} {` },
    ...body.map((line) => ({ ...line, code: `  ${line.code}` })),
    { code: '}' },
  ]);
}

function layOut(lines: Line[]): string {
  const width = Math.max(...lines.filter(({ note }) => note).map(({ code }) => code.length));
  return lines.map(({ code, note }) => (note ? `${code.padEnd(width)}  // ${note}\n` : `${code}\n`)).join('');
}

/** Eight words to a line keep a full board readable; the note goes on the first. */
function wrap(words: string[], note: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0; start < words.length; start += 8) {
    lines.push({
      code: words.slice(start, start + 8).join(' '),
      note: start ? undefined : note,
    });
  }
  return lines;
}

function squareLines({ squares }: Pattern): Line[] {
  const sorted = Object.keys(squares).sort();
  const designators = (contents: string): string[] =>
    [...contents].flatMap((content) =>
      sorted.filter((square) => squares[square] === content).map((square) => content + square),
    );
  return [
    ...wrap(designators(WHITE), 'White'),
    ...wrap(designators(BLACK), 'Black'),
    ...wrap(designators('_'), 'empty'),
  ];
}

function materialLines({ material }: Pattern): Line[] {
  const line = (pieces: string, note: string): Line[] => {
    const counts = [...pieces]
      .filter((piece) => piece in material)
      .map((piece) => `${piece} ${material[piece].orMore ? '>=' : '=='} ${material[piece].count}`);
    return counts.length > 0 ? [{ code: counts.join('  '), note }] : [];
  };
  return [...line(WHITE, 'white material'), ...line(BLACK, 'black material')];
}

function stateLines({ turn, king }: Pattern): Line[] {
  const lines: Line[] = [];
  if (turn === 'white') lines.push({ code: 'wtm', note: 'White to move' });
  if (turn === 'black') lines.push({ code: 'btm', note: 'Black to move' });
  if (king !== 'any') lines.push({ code: king });
  return lines;
}

function attackLines({ squares, arrows }: Pattern): Line[] {
  const designator = (square: string): string => (squares[square] ?? '') + square;
  return arrows
    .filter(({ kind }) => kind === 'attack')
    .map(({ from, to }) => ({
      code: `${designator(from)} attacks ${designator(to)}`,
    }));
}

/** Follows the drawn pieces from move to move, so that each is named where it then stands. */
function moveLines({ squares, arrows }: Pattern): Line[] {
  const board = new Map(Object.entries(squares).filter(([, content]) => content !== '_'));
  const steps: Line[] = [];
  let previous: string | undefined;
  for (const { from, to } of arrows.filter(({ kind }) => kind === 'move')) {
    const mover = board.get(from);
    if (mover && previous && sideOf(mover) === sideOf(previous)) {
      steps.push({ code: 'move from .', note: 'any reply' });
    }
    steps.push({ code: `move from ${mover ?? ''}${from} to ${to}` });
    board.delete(from);
    if (mover) board.set(to, afterMove(mover, to));
    else board.delete(to);
    previous = mover;
  }
  if (steps.length <= 1) return steps.map((step) => ({ ...step, note: 'played next' }));
  return [
    { code: 'line', note: 'played next, in this order' },
    ...steps.map((step) => ({ ...step, code: `  --> ${step.code}` })),
  ];
}

function afterMove(mover: string, to: string): string {
  if (mover === 'P' && to[1] === '8') return 'A';
  if (mover === 'p' && to[1] === '1') return 'a';
  return mover;
}

function transformLines(pattern: Pattern): Line[] {
  const { eitherColour, mirror, shiftFiles, shiftRanks } = pattern;
  const lines: Line[] = eitherColour ? [{ code: 'flipcolor', note: 'for either colour' }] : [];
  const namesSquares = Object.keys(pattern.squares).length > 0 || pattern.arrows.length > 0;
  if (!namesSquares) return lines;
  if (mirror) lines.push({ code: 'flipvertical', note: 'on either wing' });
  if (shiftFiles && shiftRanks) lines.push({ code: 'shift', note: 'anywhere on the board' });
  else if (shiftFiles) lines.push({ code: 'shifthorizontal', note: 'on any files' });
  else if (shiftRanks) lines.push({ code: 'shiftvertical', note: 'on any ranks' });
  return lines;
}
