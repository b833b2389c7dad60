// Runs a packed app's main module under plain Node, with the stand-in for Electron, and prints what it does.
//   node drive-shell.ts MAIN GAMES.pgn QUERY
import { registerHooks } from 'node:module';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createClient } from '../../electron/service/api.ts';
import { INITIAL_FEN } from '../../engine/chess/fen.ts';
import { app, becomeReady, seen } from '../electron/desktop/fake-electron.ts';

const [main, games, text] = process.argv.splice(2);
const standIn = import.meta.resolve('../electron/desktop/fake-electron.ts');
registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context) });

await import(pathToFileURL(main).href);
becomeReady();
while (seen.windows.length === 0 && seen.errors.length === 0) await delay(20);
if (seen.errors.length > 0) throw new Error(seen.errors.join('\n'));

const [{ url, options }] = seen.windows;
const page = await seen.handle(new Request(url));
const service = createClient(url, (address, init) => seen.handle(new Request(address, init)));
const themes = await service.call('themes.list', {});
const { library } = await service.call('library.create', { name: 'Packed' });
const { imported } = await service.call('games.import', { sources: [{ path: games }] });
const { games: matches } = await service.call('search', { query: { text }, scope: {} });
const { rows } = await service.call('games.page', { view: {}, offset: 0, limit: 1 });
const { moves } = await service.call('games.explore', { view: {}, fen: INITIAL_FEN });
const { reviewed } = await service.call('games.review', { selection: { ids: [4] } });
const { query } = await service.call('words.understand', { text: 'blunder' });
const { result } = await service.call('search', { query: { text: query }, scope: {} });
const { exercises } = await service.call('exercises.list', { selection: { view: { result } }, offset: 0, limit: 1 });
app.quit();
await seen.exited;

const files = [options.webPreferences.preload, options.icon, library.path];
const found = { imported, matches, opening: rows[0].opening?.name, firstMoves: moves.length, reviewed, exercises };
console.log(JSON.stringify({ page: await page.text(), themes: themes.length, ...found, files }));
