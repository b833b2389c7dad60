import path from 'node:path';
import { app, BrowserWindow, dialog, Menu, nativeTheme, screen, type WebContents } from 'electron';
import { resourcesDirectory } from '../locations.ts';
import { confirm } from './dialogs.ts';
import { APP_URL, isAppUrl } from './origin.ts';
import { loadWindowState, MINIMUM_SIZE, saveWindowState } from './window-state.ts';

const PERMISSIONS = new Set(['clipboard-read', 'clipboard-sanitized-write']);
const TEXT_ROLES = ['cut', 'copy', 'paste', 'selectAll'] as const;

export function createWindow(): BrowserWindow {
  const stateFile = path.join(app.getPath('userData'), 'window.json');
  const workAreas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const { bounds, maximized } = loadWindowState(stateFile, workAreas);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: Math.min(MINIMUM_SIZE.width, bounds.width),
    minHeight: Math.min(MINIMUM_SIZE.height, bounds.height),
    title: 'Motif',
    icon: path.join(resourcesDirectory, 'icons', 'png', '256x256.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#161513' : '#eeece8',
    webPreferences: {
      preload: path.join(import.meta.dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () =>
    saveWindowState(stateFile, { bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  );
  confine(window.webContents);
  guardUnsavedWork(window);
  window.webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate(TEXT_ROLES.map((role) => ({ role }))).popup({ window });
  });
  window.loadURL(APP_URL).catch((error: Error) => {
    if (!window.isDestroyed()) dialog.showErrorBox('Motif could not show its window', error.message);
  });
  return window;
}

/** The window shows our page and nothing else. */
function confine(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', (event) => {
    if (event.url !== APP_URL) event.preventDefault();
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.session.setPermissionCheckHandler((_contents, permission) => PERMISSIONS.has(permission));
  contents.session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(PERMISSIONS.has(permission) && isAppUrl(requestingUrl)),
  );
}

function guardUnsavedWork(window: BrowserWindow): void {
  // Electron shows nothing for a page's veto, so the window would just refuse to close.
  window.webContents.on('will-prevent-unload', (event) => {
    if (confirm(window, 'Some changes are not saved yet.', 'Close anyway')) event.preventDefault();
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && confirm(window, `The window stopped (${reason}). Your library is safe.`, 'Reload'))
      window.reload();
  });
}
