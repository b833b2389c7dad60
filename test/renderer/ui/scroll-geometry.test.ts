import { expect, test } from 'vitest';
import { ScrollGeometry } from '../../../renderer/ui/scroll-geometry.ts';

test('a short list scrolls pixel for pixel', () => {
  expect(new ScrollGeometry(100, 30, 300)).toMatchObject({ canvasHeight: 3000, scale: 1, maxOffset: 2700 });
});

test('the end of the scrollbar shows the last of fifty million rows', () => {
  const geometry = new ScrollGeometry(50_000_000, 30, 300);
  expect(geometry.canvasHeight).toBeLessThan(17_000_000);
  const { start, end } = geometry.rowsAt((geometry.canvasHeight - 300) * geometry.scale);
  expect(end).toBe(50_000_000);
  expect(end - start).toBeLessThan(20);
});

test('an offset beyond a list that has shrunk shows its end', () => {
  expect(new ScrollGeometry(3, 30, 300).rowsAt(90_000)).toEqual({ start: 0, end: 3 });
});

test('a row is brought into view by the shortest way', () => {
  const geometry = new ScrollGeometry(100, 30, 300);
  expect([5, 12, 20].map((row) => geometry.offsetShowing(row, 300))).toEqual([150, 300, 330]);
});
