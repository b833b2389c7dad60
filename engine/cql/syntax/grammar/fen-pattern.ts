import { SquareSet } from '../../../chess/square-set.ts';
import { parseSquare } from '../../../chess/square.ts';
import { ANY_MASK, EMPTY_MASK, letterMask, type PieceMask } from '../piece-mask.ts';
import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import type { FenPattern, Span } from '../tree.ts';

/** What the pattern in a string token allows on each square, in board order. */
function fenCells({ text, span }: Token): PieceMask[] {
  const refuse = (reason: string): never => fail('bad-fen', span, `This is no FEN pattern: ${reason}.`);
  const rows = text.split('/', 8);
  if (rows.length < 8) refuse(`it needs 8 ranks, separated by \`/\`, and has ${rows.length}`);

  const ranks = rows.map((row, index) => {
    const rank = 8 - index;
    const cells: PieceMask[] = [];
    for (const letter of row) {
      if (rank === 1 && cells.length === 8) break;
      if (letter === '.') cells.push(ANY_MASK);
      else if (/[1-8]/.test(letter)) cells.push(...Array<PieceMask>(Number(letter)).fill(EMPTY_MASK));
      else if (/[KQRBNPAkqrbnpa_]/.test(letter)) cells.push(letterMask(letter));
      else if (letter === ' ' && rank === 1) break;
      else refuse(`\`${letter}\` in rank ${rank} is not a piece`);
    }
    if (cells.length !== 8) refuse(`rank ${rank} has ${cells.length} squares`);
    return cells;
  });
  return ranks.reverse().flat();
}

export function fenPattern(pattern: Token, span: Span): FenPattern {
  const cells = fenCells(pattern);
  // To CQL a pattern is a list of 64 designators, and its first two show which way round it lies.
  const signature = ['a8', 'b8']
    .map(parseSquare)
    .map((square) => ({ pieces: cells[square], squares: SquareSet.of(square) }));
  return { kind: 'fenPattern', type: 'logical', span, cells, signature };
}
