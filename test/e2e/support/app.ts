// The fixture of every browser test: the real service and SQLite in a folder of their own.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { createClient, type Client } from '../../../electron/service/api.ts';
import { startStandIn, type StandIn } from '../../support/online-stand-in.ts';
import { serve, type Server } from './server.ts';

export { expect };

interface StartOptions {
  /** The games of a library named Test. Without them, Motif starts as it does the first time. */
  pgn?: string;
  query?: string;
  /** Leaves the list in its usual order. Otherwise it is in the library's, which is that of `pgn`. */
  newestFirst?: boolean;
}

export class App {
  readonly page: Page;
  readonly folder = mkdtempSync(path.join(tmpdir(), 'motif-e2e-'));
  /** The service, for setting a scene and for looking behind the page. */
  service!: Client;
  /** Plays the chess sites on loopback. The service of every test is pointed at it. */
  readonly sites: StandIn;
  #server: Server | undefined;

  constructor(page: Page, sites: StandIn) {
    this.sites = sites;
    this.page = page;
  }

  get editor(): Locator {
    return this.page.locator('.cm-content');
  }

  get searchBox(): Locator {
    return this.page.getByRole('combobox', { name: 'Search in chess words' });
  }

  get chips(): Locator {
    return this.page.getByRole('list', { name: 'Understood' }).getByRole('listitem');
  }

  get searchStatus(): Locator {
    return this.page.getByRole('status', { name: 'Search' });
  }

  /** The drawn rows of the table that is showing, without its header. */
  get rows(): Locator {
    return this.page.getByRole('region', { name: 'List pane' }).locator('[role=row][data-index]');
  }

  async start({ pgn, query, newestFirst }: StartOptions = {}): Promise<void> {
    const url = await this.#serve(pgn === undefined ? undefined : path.join(this.folder, 'Test.motif'));
    if (pgn) await this.service.call('games.import', { sources: [{ text: pgn, name: 'Test' }], keepDuplicates: true });
    if (query !== undefined) await this.service.call('settings.set', { values: { 'query.text': query } });
    if (pgn !== undefined && !newestFirst) {
      // A list's order is kept only for the library that was open.
      const { library } = await createClient(url).call('status', {});
      await this.service.call('settings.set', {
        values: { 'library.path': library?.path, 'games.sort': { key: 'number' } },
      });
    }
    await this.#visit(url);
  }

  /** Leaves the page, ends the service, and starts both again on another port. */
  async restart(meanwhile?: () => void): Promise<void> {
    await this.#stop();
    meanwhile?.();
    await this.#visit(await this.#serve());
  }

  /** Writes a file into the test's folder, and returns its path. */
  file(name: string, content: string | Uint8Array): string {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  }

  async typeQuery(text: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+L');
    await this.editor.click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('Backspace');
    await this.page.keyboard.insertText(text);
  }

  async typeWords(text: string): Promise<void> {
    await this.searchBox.fill(text);
    await this.searchBox.press('Enter');
  }

  async showTab(name: 'Games' | 'Collections'): Promise<void> {
    await this.page.getByRole('tablist', { name: 'Lists' }).getByRole('tab', { name }).click();
  }

  /** Opens the menu whose button has this name, and chooses an item. */
  async choose(menu: string | RegExp, item: string | RegExp): Promise<void> {
    await this.page.getByRole('button', { name: menu, exact: true }).click();
    await this.page.getByRole('menu').locator('button').filter({ hasText: item }).click();
  }

  /** Answers the file chooser that `action` opens. */
  async pickFiles(action: () => Promise<unknown>, ...files: string[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()]);
    await chooser.setFiles(files);
  }

  /** Drops files on the window, given their contents by name. */
  async drop(files: Record<string, string | Uint8Array>): Promise<void> {
    const contents = Object.entries(files).map(([name, content]) => ({ name, bytes: [...Buffer.from(content)] }));
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    }, contents);
    await this.page.locator('body').dispatchEvent('drop', { dataTransfer });
  }

  /** The file that `action` makes the browser save. */
  async download(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer; text: string }> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const bytes = readFileSync(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** What `action` sends to the printer: its text, and its pages on this paper. The PDF is kept among the test's output. */
  async print(action: () => Promise<unknown>, format: 'A4' | 'Letter'): Promise<{ text: string; pages: number }> {
    await this.page.evaluate(() => void (window.print = () => document.body.toggleAttribute('data-printing', true)));
    await action();
    await expect(this.page.locator('body[data-printing]')).toBeAttached();
    await this.page.evaluate(() => document.body.removeAttribute('data-printing'));
    const text = (await this.page.locator('.printed').textContent()).replace(/\s+/g, ' ');
    const pdf = await this.page.pdf({ format, path: base.info().outputPath(`${format}.pdf`) });
    await expect(this.page.locator('.printed')).not.toBeAttached();
    return { text, pages: pdf.toString('latin1').match(/\/Type \/Page\b/g).length };
  }

  /** No serious finding of axe in what is showing, in the light theme and in the dark. */
  async expectAccessible(): Promise<void> {
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      const axe = new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ['violations'] });
      const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
      const findings = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
      expect(findings, `axe in the ${colorScheme} theme`).toEqual([]);
    }
  }

  async dispose(): Promise<void> {
    await this.#stop();
    await this.sites.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async #serve(library?: string): Promise<string> {
    this.#server = await serve(path.join(this.folder, 'data'), library, { env: { ...process.env, ...this.sites.env } });
    this.service = createClient(this.#server.url);
    return this.#server.url;
  }

  async #visit(url: string): Promise<void> {
    await this.page.goto(url);
    await expect(this.page.getByRole('heading', { name: 'Motif', exact: true })).toBeVisible();
  }

  async #stop(): Promise<void> {
    await this.page.goto('about:blank');
    await this.#server?.stop();
  }
}

/** Every test fails on a console error, an uncaught exception, or a request that leaves the machine. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, use, testInfo) => {
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('request', (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    const app = new App(page, await startStandIn());
    await use(app);
    if (testInfo.errors.length > 0) await page.screenshot({ path: testInfo.outputPath('failure.png') });
    const seen = [...faults];
    await app.dispose();
    expect(seen, 'faults in the page').toEqual([]);
  },
});
