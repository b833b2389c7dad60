import { setTimeout as delay } from 'node:timers/promises';
import { app, ipcMain, Menu, protocol, session, type BrowserWindow } from 'electron';
import type { DesktopEvent } from '../service/api/bridge.ts';
import { CHANNELS } from './channels.ts';
import { dialogsOver, offerDownload } from './dialogs.ts';
import { loadBackend } from './load-backend.ts';
import { menuTemplate, type PageMenu } from './menu.ts';
import { APP_SCHEME, isAppUrl } from './origin.ts';
import { createWindow } from './window.ts';

/** A library survives being cut off at any moment, so a stuck job need not hold up quitting for longer. */
const CLOSE_TIMEOUT_MS = 10_000;
/** The files of one selection come one by one: as events on macOS, and each from its own process on Windows. */
const SELECTION_GAP_MS = 400;

/** The one window, its menus, and the service behind it. */
export class Desktop {
  private readonly isMac = process.platform === 'darwin';
  private readonly waitingEvents: DesktopEvent[] = [];
  private readonly arrivingFiles = new Set<string>();
  private arrivalTimer?: NodeJS.Timeout;
  private running = false;
  private window?: BrowserWindow;
  private menu?: PageMenu;

  /** Shows the window with these files. May be called before `start`. */
  open(paths: string[]): void {
    this.showWindow();
    if (paths.length === 0) return;
    for (const file of paths) this.arrivingFiles.add(file);
    clearTimeout(this.arrivalTimer);
    this.arrivalTimer = setTimeout(() => {
      this.send({ type: 'open', paths: [...this.arrivingFiles] });
      this.arrivingFiles.clear();
    }, SELECTION_GAP_MS);
  }

  async start(): Promise<void> {
    // On Linux the session fetches a dictionary for each language, even for a window that checks no spelling.
    session.defaultSession.setSpellCheckerLanguages([]);
    session.defaultSession.setSpellCheckerEnabled(false);
    const service = (await loadBackend()).createService({});
    session.defaultSession.on('will-download', (_event, item) => offerDownload(item));
    protocol.handle(APP_SCHEME, (request) => service.handle(request));
    app.on('will-quit', (event) => {
      event.preventDefault();
      if (!this.running) return;
      this.running = false;
      void Promise.race([service.close(), delay(CLOSE_TIMEOUT_MS, undefined, { ref: false })]).finally(() =>
        app.exit(),
      );
    });
    app.on('window-all-closed', () => {
      if (!this.isMac) app.quit();
    });
    app.on('activate', () => this.showWindow());
    app.setAboutPanelOptions({
      applicationName: 'Motif',
      applicationVersion: app.getVersion(),
      copyright: 'Free software under GPL-3.0-or-later, with no warranty.',
    });
    this.answerPage();
    this.setMenu({ commands: [], recentLibraries: [] });
    this.running = true;
    this.showWindow();
  }

  private send(event: DesktopEvent): void {
    this.waitingEvents.push(event);
    this.showWindow();
    this.window?.webContents.send(CHANNELS.eventsWaiting);
  }

  private showWindow(): void {
    if (!this.running) return;
    if (!this.window) {
      this.window = createWindow();
      this.window.on('closed', () => (this.window = undefined));
    }
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private setMenu(menu: PageMenu): void {
    if (JSON.stringify(menu) === JSON.stringify(this.menu)) return;
    const [latest] = menu.recentLibraries;
    if (latest && latest !== this.menu?.recentLibraries[0]) app.addRecentDocument(latest);
    this.menu = menu;
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menu, this.isMac, (event) => this.send(event))));
  }

  private answerPage(): void {
    const answer = (channel: string, reply: (input: never, window: BrowserWindow) => unknown): void =>
      ipcMain.handle(channel, (event, input) => {
        if (!this.window || !isAppUrl(event.senderFrame?.url)) throw new Error("Only Motif's own page may ask this.");
        return reply(input as never, this.window);
      });
    for (const name of ['chooseFiles', 'chooseFolder', 'chooseDestination'] as const)
      answer(CHANNELS[name], (options, window) => dialogsOver(window)[name](options));
    answer(CHANNELS.setMenu, (menu) => this.setMenu(menu));
    answer(CHANNELS.takeEvents, () => this.waitingEvents.splice(0));
  }
}
