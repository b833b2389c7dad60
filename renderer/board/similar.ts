import { parsePlacement, sideToMove, squaresOf } from '../chess/placement.ts';

export function samePositionQuery(fen: string): string {
  const turn = sideToMove(fen) === 'white' ? 'wtm' : 'btm';
  return `// The same position\nfen "${fen.split(' ')[0]}"\n${turn}\n`;
}

export function samePawnsQuery(fen: string): string {
  const placement = parsePlacement(fen);
  const [white, black] = ['P', 'p'].map((pawn) => `${pawn} == [${squaresOf(placement, pawn).join(',')}]`);
  return `// The same pawn structure\n${white}\n${black}\n`;
}

export function sameMaterialQuery(fen: string): string {
  const placement = parsePlacement(fen);
  const [white, black] = ['QRBNP', 'qrbnp'].map((pieces) =>
    [...pieces].map((piece) => `${piece} == ${squaresOf(placement, piece).length}`).join('  '),
  );
  return `// The same material\n${white}\n${black}\n`;
}
