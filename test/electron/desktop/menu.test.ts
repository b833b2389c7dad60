import { expect, test } from 'vitest';
import { acceleratorOf, menuTemplate } from '../../../electron/desktop/menu.ts';

const commands = [
  { id: 'board.flip', title: 'Flip', group: 'Board', shortcut: 'F', enabled: true },
  { id: 'games.import', title: 'Drag & drop', group: 'Games', shortcut: 'Mod+I', enabled: false },
  { id: 'tools.any', title: 'Any', group: 'Tools', enabled: true },
];
const menus = (isMac) => menuTemplate({ commands, recentLibraries: [] }, isMac, () => {});
const item = (isMac, id) => menus(isMac).flatMap(({ submenu = [] }) => submenu.filter((each) => each.id === id))[0];

test.each([
  ['Mod+Shift+O', 'CommandOrControl+Shift+O'],
  ['Alt+ArrowDown', 'Alt+Down'],
  ['Mod++', 'CommandOrControl+Plus'],
  ['+', 'Plus'],
  ['F1', 'F1'],
])('%s becomes %s', (shortcut, accelerator) => expect(acceleratorOf(shortcut)).toBe(accelerator));

test("follows each system's order of menus", () => {
  const names = (isMac) => menus(isMac).map(({ label, role }) => label ?? role);
  const common = ['&File', 'editMenu', 'Board', 'Games', 'Tools', '&View'];
  expect(names(false)).toEqual([...common, 'help']);
  expect(names(true)).toEqual(['appMenu', ...common, 'windowMenu']);
});

test('shows a shortcut without taking it from the page', () => {
  expect(item(false, 'games.import')).toMatchObject({
    label: 'Drag && drop',
    enabled: false,
    accelerator: 'CommandOrControl+I',
    registerAccelerator: false,
  });
  expect(item(false, 'board.flip').accelerator).toBe('F');
  expect(item(true, 'board.flip').accelerator).toBeUndefined();
});
