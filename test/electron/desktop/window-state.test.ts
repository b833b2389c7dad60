import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadWindowState, saveWindowState } from '../../../electron/desktop/window-state.ts';
import { scratchFolder } from '../../support/scratch.ts';

const laptop = { x: 0, y: 25, width: 1366, height: 743 };
const monitor = { x: -2560, y: 0, width: 2560, height: 1440 };
const onMonitor = { bounds: { x: -2000, y: 100, width: 1600, height: 1000 }, maximized: true };

function restored(state, workAreas) {
  const file = path.join(scratchFolder(), 'window.json');
  saveWindowState(file, state);
  return loadWindowState(file, workAreas);
}

test('returns to the screen that it was on', () => {
  expect(restored(onMonitor, [laptop, monitor])).toEqual(onMonitor);
});

test('is centred and shrunk when that screen has gone', () => {
  expect(restored(onMonitor, [laptop]).bounds).toEqual({ width: 1366, height: 743 });
});

test('is pulled back from beyond an edge', () => {
  const { bounds } = restored({ bounds: { x: 500, y: -100, width: 1100, height: 700 } }, [laptop]);
  expect(bounds).toEqual({ x: 266, y: 25, width: 1100, height: 700 });
});

test.each(['', 'null', '{"bounds": {"x": "left"}}'])('starts afresh from the damaged file %j', (text) => {
  const file = path.join(scratchFolder(), 'window.json');
  writeFileSync(file, text);
  expect(loadWindowState(file, [monitor])).toEqual({ bounds: { width: 1440, height: 900 }, maximized: false });
});
