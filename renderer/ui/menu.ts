import type { Icon } from './icon.ts';

export interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: Icon;
  /** A shortcut or a count, shown at the right. */
  hint?: string;
  disabled?: boolean;
  /** Set on every item of a choice. */
  checked?: boolean;
}

export type MenuEntry = MenuItem | 'separator';
