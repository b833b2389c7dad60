import { expect, test } from 'vitest';
import { isEditingShortcut, shortcutOf } from '../../../renderer/app/keys.ts';

test.each([
  [{ key: 'k', ctrlKey: true }, 'Mod+K'],
  [{ key: 'F', metaKey: true, shiftKey: true }, 'Mod+Shift+F'],
  [{ key: '?', shiftKey: true }, '?'],
  [{ key: ' ' }, 'Space'],
  [{ key: 'л', code: 'KeyK', ctrlKey: true }, 'Mod+K'],
  [{ key: 'Т', code: 'KeyN', shiftKey: true }, 'Shift+N'],
  [{ key: 'ю', code: 'Period', ctrlKey: true }, 'Mod+.'],
  [{ key: 'ς', code: 'KeyW' }, 'W'],
  [{ key: ';', code: 'KeyQ' }, 'Q'],
  [{ key: 'a', code: 'KeyQ' }, 'A'],
  [{ key: 'ş', code: 'KeyP' }, 'Ş'],
  [{ key: 'ArrowDown', altKey: true }, 'Alt+ArrowDown'],
])('%o is %s', (press, shortcut) => {
  expect(shortcutOf({ ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, ...press })).toBe(shortcut);
});

test('a text field keeps its own keys and gives up the rest', () => {
  const own = ['S', 'ArrowDown', 'Delete', 'Mod+A', 'Mod+Shift+Z', 'Mod+End', 'Mod+Backspace'];
  expect([...own, 'Mod+K', 'F6', 'Alt+ArrowDown'].filter(isEditingShortcut)).toEqual(own);
});
