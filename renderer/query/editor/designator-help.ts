import { toAscii } from '../../../engine/cql/syntax/notation.ts';
import { pieceName } from '../../chess/placement.ts';

const WILDCARDS: Record<string, string> = { A: 'white piece or pawn', a: 'black piece or pawn', _: 'empty square' };
const SQUARES = String.raw`(?:[a-h](?:-[a-h])?[1-8](?:-[1-8])?)`;
const DESIGNATOR = new RegExp(String.raw`^(\[[A-Za-z_]+\]|[A-Za-z_])??(${SQUARES}|\[${SQUARES}(?:,${SQUARES})*\])?$`);

function describeSquares(range: string): string {
  const [, files, ranks] = /^(\D+)(.*)$/.exec(range) ?? [];
  if (range === 'a-h1-8') return 'any square';
  if (files === 'a-h') return `rank${ranks.length > 1 ? 's' : ''} ${ranks.replace('-', ' to ')}`;
  if (ranks === '1-8') return `file${files.length > 1 ? 's' : ''} ${files.replace('-', ' to ')}`;
  return range.length === 2 ? range : `${files[0]}${ranks[0]} to ${files.at(-1)}${ranks.at(-1)}`;
}

/** Reads a piece designator aloud: `[RQ]a-h7` is "Any white rook or white queen on rank 7". */
export function describeDesignator(text: string): string | undefined {
  const [, pieces, squares] = DESIGNATOR.exec(toAscii(text)) ?? [];
  const what = pieces?.match(/\w/g)?.map((piece) => WILDCARDS[piece] ?? pieceName(piece));
  const where = squares?.match(/[^[\],]+/g)?.map(describeSquares);
  if (!what) return where && `The square${/^[a-h][1-8]$/.test(squares) ? '' : 's:'} ${where.join(', ')}`;
  return `Any ${what.join(' or ')}${where ? ` on ${where.join(' or ')}` : ''}`;
}
