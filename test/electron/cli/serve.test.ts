import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../electron/cli/serve.ts';
import { createClient } from '../../../electron/service/api.ts';
import { failureOf, GAMES } from '../service/harness.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'motif-test-'));
const pageDirectory = path.join(folder, 'page');
const secret = path.join(folder, 'page-secret.txt');
mkdirSync(pageDirectory);
writeFileSync(path.join(pageDirectory, 'index.html'), '<title>Motif</title>');
writeFileSync(path.join(pageDirectory, 'engine.wasm'), '');
writeFileSync(secret, 'secret');
if (process.platform !== 'win32') symlinkSync(secret, path.join(pageDirectory, 'link.txt'));

const options = { dataDirectory: folder, pageDirectory, library: path.join(folder, 'Test.motif') };
const server = await startServer(options);
const { port, searchParams } = new URL(server.url);
const authorization = `Bearer ${searchParams.get('token')}`;

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true, force: true });
});

/** Unlike `fetch`, this sends the path and the headers exactly as given. */
async function send(target: string, headers: OutgoingHttpHeaders = {}, body?: string) {
  const method = body === undefined ? 'GET' : 'POST';
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    request({ host: '127.0.0.1', port, path: target, method, headers }, resolve).on('error', reject).end(body),
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('a browser uploads, searches and downloads through the printed address', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  const { call, upload, downloadUrl } = createClient(server.url);
  await call('games.import', { sources: [await upload(new File([GAMES], 'games.pgn'))] });
  const { result } = await call('search', { query: { text: 'Qf7' }, scope: {} });
  const { download = '' } = await call('games.export', { selection: { view: { result } }, to: {} });
  expect((await send(`/api/download/${download}`)).status).toBe(401);
  expect(await (await fetch(downloadUrl(download))).text()).toContain('Qxf7#');
});

test.skipIf(process.platform === 'win32')('an upload that cannot be stored is heard out, and told why', async () => {
  const transfers = path.join(folder, 'transfers');
  rmSync(transfers, { recursive: true, force: true });
  writeFileSync(transfers, 'in the way');
  onTestFinished(() => rmSync(transfers));
  const file = new File([new Uint8Array(8 << 20)], 'games.pgn');
  expect(await failureOf(createClient(server.url).upload(file))).toMatchObject({
    kind: 'user',
    message: expect.stringContaining('is not a folder'),
  });
});

test('hanging up stops the work behind a call', async () => {
  const { call } = createClient(server.url);
  const request = { game: { draft: { tags: [], nodes: [{ parent: -1, san: '' }] } }, node: 0 };
  const hangUp = new AbortController();
  const endless = call('game.explain', { ...request, query: { text: 'loop true' } }, { signal: hangUp.signal });
  await call('status', {});
  hangUp.abort();
  expect((await failureOf(endless)).kind).toBe('cancelled');
  expect((await call('game.explain', { ...request, query: { text: 'Ke1' } })).matched).toBe(true);
});

describe('guards', () => {
  test.each(['/api/status', '/api/anything', '/api', '/x/../api/status', '/api/status?token=wrong'])(
    '%s needs the token',
    async (target) => {
      expect((await send(target)).status).toBe(401);
      expect((await send(target, { authorization: 'Bearer wrong' }, '{}')).status).toBe(401);
    },
  );

  test.each([
    { host: 'other.example' },
    { host: `other.example:${port}` },
    { origin: 'https://other.example' },
    { origin: `http://127.0.0.1:${Number(port) + 1}` },
    { origin: 'null' },
  ])('%o is refused even with the token', async (headers) => {
    expect((await send('/api/status', { authorization, ...headers }, '{}')).status).toBe(403);
    expect((await send('/', headers)).status).toBe(403);
  });

  test('localhost is as good as the address', async () => {
    const headers = { authorization, host: `localhost:${port}`, origin: `http://localhost:${port}` };
    expect((await send('/api/status', headers, '{}')).status).toBe(200);
  });

  test.each([
    '/../page-secret.txt',
    '/..%2fpage-secret.txt',
    '/%2e%2e%5cpage-secret.txt',
    `/${encodeURIComponent(secret)}`,
    '/link.txt',
    '/index.html%00',
    '/%',
  ])('%s serves nothing', async (target) => {
    expect(await send(target)).toMatchObject({ status: 404, body: 'Not found' });
  });

  test('the page and its files have their types and a strict policy', async () => {
    const page = await send('/');
    expect(page.body).toBe('<title>Motif</title>');
    expect(page.headers['content-security-policy']).toContain(
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval';",
    );
    expect((await send('/engine.wasm')).headers).toMatchObject({
      'content-type': 'application/wasm',
      'x-content-type-options': 'nosniff',
    });
  });

  test.each([
    ['constructor', '{}', 404, 'no route'],
    ['status', undefined, 405, 'POST'],
    ['games.page', '{', 400, 'not JSON'],
    ['games.page', '{"view": {}, "offset": -1, "limit": 5}', 400, 'at offset'],
    ['games.page', '{"view": {"sort": {"key": "1; DROP TABLE"}}, "offset": 0, "limit": 5}', 400, 'at view.sort.key'],
    ['games.delete', '{"selection": {"view": {"fliter": {}}}}', 400, 'at selection'],
  ])('%s with %s is refused at the edge', async (route, body, status, message) => {
    expect(await send(`/api/${route}`, { authorization }, body)).toMatchObject({
      status,
      body: expect.stringContaining(message),
    });
  });
});

test('it does not start on a port that is taken, or on a file that is no library', async () => {
  await expect(startServer({ ...options, port: Number(port) })).rejects.toThrow('another program is using it');
  await expect(startServer({ ...options, library: secret })).rejects.toThrow('not a Motif library');
});
