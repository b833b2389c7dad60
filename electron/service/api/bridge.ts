/** Decides a dialog's file filter. `any` is for the files that a query names. */
export type FileKind = 'games' | 'library' | 'query' | 'any';

export type DesktopEvent =
  /** A native menu item was chosen; `id` is that of a `MenuCommand`. */
  | { type: 'command'; id: string }
  /** From the file manager, the command line or the menu of recent libraries. */
  | { type: 'open'; paths: string[] };

/** One of the page's commands, for the native menus. The page handles the shortcut itself. */
export interface MenuCommand {
  id: string;
  title: string;
  /** The menu's name. */
  group: string;
  /** Such as `Mod+Shift+O`, where `Mod` is Command on macOS and Control elsewhere. */
  shortcut?: string;
  enabled: boolean;
}

/** What the preload puts on `window.motifDesktop`. A plain browser has none. */
export interface DesktopBridge {
  /** Empty if the user cancels. */
  chooseFiles(options: { kind: FileKind; title: string; multiple?: boolean }): Promise<string[]>;
  chooseFolder(options: { title: string }): Promise<string | null>;
  chooseDestination(options: { kind: FileKind; title: string; name: string }): Promise<string | null>;
  /** The path of a dropped file or folder; '' if it is not on disk, and then it must be uploaded. */
  pathOf(file: File): string;
  setMenu(menu: { commands: MenuCommand[]; recentLibraries: string[] }): void;
  /** Events from before the first listener are kept for it. Returns the function that stops listening. */
  listen(listener: (event: DesktopEvent) => void): () => void;
}

export const BRIDGE_NAME = 'motifDesktop';
