import { setTimeout as delay } from 'node:timers/promises';
import { app, ipcMain, Menu, protocol, type BrowserWindow } from 'electron';
import type { DesktopEvent } from '../service/api/bridge.ts';
import { CHANNELS } from './channels.ts';
import { dialogsOver } from './dialogs.ts';
import { loadBackend } from './load-backend.ts';
import { menuTemplate, type PageMenu } from './menu.ts';
import { APP_SCHEME, isAppUrl } from './origin.ts';
import { createWindow } from './window.ts';

/** A library survives being cut off at any moment, so a stuck job need not hold up quitting for longer. */
const CLOSE_TIMEOUT_MS = 10_000;

/** The one window, its menus, and the service behind it. */
export class Desktop {
  private readonly isMac = process.platform === 'darwin';
  private readonly waitingEvents: DesktopEvent[] = [];
  private running = false;
  private window?: BrowserWindow;
  private menu?: PageMenu;

  /** Shows the window with these files. May be called before `start`. */
  open(paths: string[]): void {
    if (paths.length > 0) this.send({ type: 'open', paths });
    else this.showWindow();
  }

  async start(): Promise<void> {
    const service = (await loadBackend()).createService({});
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
