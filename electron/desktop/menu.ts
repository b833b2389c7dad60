import type { MenuItemConstructorOptions as Item } from 'electron';
import type { DesktopBridge, DesktopEvent, MenuCommand } from '../service/api/bridge.ts';

export type PageMenu = Parameters<DesktopBridge['setMenu']>[0];

/** Two of the page's groups join menus that every program has. Each other group becomes a menu between them. */
const FILE_GROUP = 'Library';
const VIEW_GROUP = 'View';

const SEPARATOR: Item = { type: 'separator' };
const ELECTRON_KEYS: Record<string, string> = { Mod: 'CommandOrControl', '+': 'Plus' };

export function acceleratorOf(shortcut: string): string {
  return shortcut
    .split(/(?<!^|\+)\+/)
    .map((key) => ELECTRON_KEYS[key] ?? key.replace(/^Arrow/, ''))
    .join('+');
}

// A single & would mark a mnemonic.
const label = (text: string): string => text.replaceAll('&', '&&');

export function menuTemplate(menu: PageMenu, isMac: boolean, send: (event: DesktopEvent) => void): Item[] {
  const commandItem = ({ id, title, shortcut, enabled }: MenuCommand): Item => ({
    id,
    label: label(title),
    enabled,
    // The page handles its own keys. macOS registers every accelerator shown, and a bare key would be taken from typing.
    accelerator: shortcut && (!isMac || shortcut.startsWith('Mod+')) ? acceleratorOf(shortcut) : undefined,
    registerAccelerator: false,
    click: () => send({ type: 'command', id }),
  });
  const itemsOf = (group: string): Item[] =>
    menu.commands.filter((command) => command.group === group).map(commandItem);
  const recent = menu.recentLibraries.map((path): Item => ({
    label: label(path),
    click: () => send({ type: 'open', paths: [path] }),
  }));
  const groups = [...new Set(menu.commands.map(({ group }) => group))]
    .filter((group) => group !== FILE_GROUP && group !== VIEW_GROUP)
    .map((group) => ({ label: label(group), submenu: itemsOf(group) }));

  const common: Item[] = [
    {
      label: '&File',
      submenu: [
        ...itemsOf(FILE_GROUP),
        { label: 'Open recent', enabled: recent.length > 0, submenu: recent },
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    ...groups,
    {
      label: '&View',
      submenu: [
        ...itemsOf(VIEW_GROUP),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ],
    },
  ];
  return isMac
    ? [{ role: 'appMenu' }, ...common, { role: 'windowMenu' }]
    : [...common, { role: 'help', submenu: [{ role: 'about' }] }];
}
