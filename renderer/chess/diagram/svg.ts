import type { Drawing } from '../game/comments.ts';
import { cellOf, parsePlacement, squareAt, type Side } from '../placement.ts';
import { arrowPoints } from './arrow.ts';
import { pieceMarkup } from './piece-images.ts';

export interface DiagramOptions {
  fen: string;
  orientation?: Side;
  highlights?: readonly string[];
  lastMove?: readonly string[];
  drawings?: readonly Drawing[];
  coordinates?: boolean;
  /** In black, white and a light grey, with a frame and the coordinates outside it. */
  forPaper?: boolean;
}

const WOOD = { light: '#f0d9b5', dark: '#b58863' };
const PAPER = { light: '#fff', dark: '#c8c8c8' };
const LAST_MOVE = 'rgba(155,199,0,.41)';
const HIGHLIGHT = 'rgba(90,165,255,.7)';
/** Chessground's colours. */
const BRUSHES: Record<string, string> = { green: '#15781b', red: '#882020', blue: '#003088', yellow: '#e68f00' };
const EDGE = [0, 1, 2, 3, 4, 5, 6, 7];

const DARK_SQUARES = EDGE.flatMap((row) =>
  EDGE.filter((column) => (row + column) % 2 === 1).map((column) => `M${column} ${row}h1v1h-1z`),
).join('');

/** A picture of a position that needs no style sheet, font or other file. */
function diagramSvg(options: DiagramOptions): string {
  const { orientation = 'white', highlights = [], lastMove = [], drawings = [] } = options;
  const colours = options.forPaper ? PAPER : WOOD;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${options.forPaper ? '-.4 -.05 8.45 8.45' : '0 0 8 8'}" width="360" height="360">`,
    `<rect width="8" height="8" fill="${colours.light}"/>`,
    `<path d="${DARK_SQUARES}" fill="${colours.dark}" shape-rendering="crispEdges"/>`,
    ...lastMove.map((square) => tint(square, LAST_MOVE, orientation)),
    ...highlights.map((square) => tint(square, HIGHLIGHT, orientation)),
    options.coordinates ? coordinates(orientation) : '',
    options.forPaper ? frame(orientation) : '',
    pieces(options.fen, orientation),
    ...drawings.map((drawing) => shape(drawing, orientation)),
    '</svg>',
  ].join('');
}

export function diagramUrl(options: DiagramOptions): string {
  return `data:image/svg+xml,${encodeURIComponent(diagramSvg(options))}`;
}

function tint(square: string, colour: string, orientation: Side): string {
  const { column, row } = cellOf(square, orientation);
  return `<rect x="${column}" y="${row}" width="1" height="1" fill="${colour}"/>`;
}

function shape({ orig, dest, brush = 'green' }: Drawing, orientation: Side): string {
  const colour = BRUSHES[brush] ?? BRUSHES.green;
  if (dest && dest !== orig)
    return `<polygon points="${arrowPoints(orig, dest, orientation)}" fill="${colour}" opacity=".7"/>`;
  const { column, row } = cellOf(orig, orientation);
  return `<circle cx="${column + 0.5}" cy="${row + 0.5}" r=".46" fill="none" stroke="${colour}" stroke-width=".07" opacity=".7"/>`;
}

function pieces(fen: string, orientation: Side): string {
  const placement = parsePlacement(fen);
  const definitions = [...new Set(placement.values())].map(
    (piece) => `<g id="${piece}" transform="scale(${1 / 45})">${pieceMarkup(piece)}</g>`,
  );
  const uses = [...placement].map(([square, piece]) => {
    const { column, row } = cellOf(square, orientation);
    return `<use href="#${piece}" x="${column}" y="${row}"/>`;
  });
  return `<defs>${definitions.join('')}</defs>${uses.join('')}`;
}

function coordinates(orientation: Side): string {
  const labels = EDGE.map((index) => {
    const file = squareAt(index, 7, orientation)[0];
    const rank = squareAt(7, index, orientation)[1];
    const fill = index % 2 === 0 ? WOOD.light : WOOD.dark;
    return (
      `<text x="${index * 100 + 4}" y="795" fill="${fill}">${file}</text>` +
      `<text x="785" y="${index * 100 + 18}" fill="${fill}">${rank}</text>`
    );
  });
  const font = 'font-family="sans-serif" font-size="17" font-weight="bold"';
  return `<g transform="scale(.01)" ${font}>${labels.join('')}</g>`;
}

function frame(orientation: Side): string {
  const labels = EDGE.map(
    (index) =>
      `<text x="${index * 100 + 50}" y="832">${squareAt(index, 7, orientation)[0]}</text>` +
      `<text x="-20" y="${index * 100 + 60}">${squareAt(0, index, orientation)[1]}</text>`,
  );
  const border = '<rect width="800" height="800" fill="none" stroke="#000" stroke-width="4"/>';
  return `<g transform="scale(.01)" font-family="sans-serif" font-size="30" text-anchor="middle">${border}${labels.join('')}</g>`;
}
