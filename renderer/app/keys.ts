// A shortcut is written "Mod+Alt+Shift+K": modifiers in that order, then a `KeyboardEvent.key`
// with letters in upper case and "Space" for the space bar. Mod is Ctrl, or Command on a Mac.
import { latinKey } from '../ui/latin-key.ts';

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const IS_MAC = navigator.platform.startsWith('Mac');

const KEY_CAPTIONS = new Map([
  ['Mod', IS_MAC ? '⌘' : 'Ctrl'],
  ['Alt', IS_MAC ? '⌥' : 'Alt'],
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['Escape', 'Esc'],
]);

export function shortcutOf(press: KeyPress): string {
  const key = press.key === ' ' ? 'Space' : latinKey(press);
  // Layouts differ in which signs need Shift, so "?" is never written "Shift+?".
  const isSign = key.length === 1 && key.toLowerCase() === key.toUpperCase();
  return [
    (press.ctrlKey || press.metaKey) && 'Mod',
    press.altKey && 'Alt',
    press.shiftKey && !isSign && 'Shift',
    key.length === 1 ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join('+');
}

export function describeShortcut(shortcut: string): string {
  return shortcut
    .split('+')
    .map((part) => KEY_CAPTIONS.get(part) ?? part)
    .join('+');
}

/** Whether a text field needs this shortcut for itself. */
export function isEditingShortcut(shortcut: string): boolean {
  if (/^(Shift\+)?F\d+$/.test(shortcut)) return false;
  if (/^Alt\+Arrow(Up|Down)$/.test(shortcut)) return false;
  return (
    !shortcut.startsWith('Mod+') || /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Home|End|Backspace|Delete)$/.test(shortcut)
  );
}

export function isTextField(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('textarea, select, input:not([type=checkbox])'))
  );
}
