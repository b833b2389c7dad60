import { cellOf, type Side } from '../placement.ts';

const SHAFT = 0.08;
const HEAD_WIDTH = 0.24;
const HEAD_LENGTH = 0.4;
const START_GAP = 0.25;

/** The corners of an arrow as an SVG `points` list, on a board eight units wide. */
export function arrowPoints(from: string, to: string, orientation: Side = 'white'): string {
  const start = cellOf(from, orientation);
  const end = cellOf(to, orientation);
  const length = Math.hypot(end.column - start.column, end.row - start.row);
  const dx = (end.column - start.column) / length;
  const dy = (end.row - start.row) / length;
  const neck = length - HEAD_LENGTH;
  const outline = [
    [START_GAP, SHAFT],
    [neck, SHAFT],
    [neck, HEAD_WIDTH],
    [length, 0],
    [neck, -HEAD_WIDTH],
    [neck, -SHAFT],
    [START_GAP, -SHAFT],
  ];
  return outline
    .map(([along, across]) => {
      const x = start.column + 0.5 + along * dx - across * dy;
      const y = start.row + 0.5 + along * dy + across * dx;
      return `${x.toFixed(3)},${y.toFixed(3)}`;
    })
    .join(' ');
}
