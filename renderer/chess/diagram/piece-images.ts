import pieceStyles from '@lichess-org/chessground/assets/chessground.cburnett.css?raw';
import { kindOf, sideOf } from '../placement.ts';

// Chessground ships its pieces only inside a style sheet; reading them from there keeps
// diagrams and the live board alike.
const RULE = /piece\.(\w+)\.(\w+)\s*\{\s*background-image:\s*url\('([^']+)'\)/g;

const images = new Map([...pieceStyles.matchAll(RULE)].map(([, kind, side, url]) => [`${side} ${kind}`, url]));

/** A `data:` address of the piece's picture, 45 units square. */
export function pieceImage(piece: string): string {
  return images.get(`${sideOf(piece)} ${kindOf(piece)}`) ?? '';
}

export function pieceMarkup(piece: string): string {
  return atob(pieceImage(piece).split(',')[1]);
}
