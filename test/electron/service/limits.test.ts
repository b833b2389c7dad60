import { expect, test } from 'vitest';
import { failureOf, GAMES, PAGE_URL, pasted, serviceForFile } from './harness.ts';

const { call, service, download, upload } = serviceForFile();

async function post(route: string, body: string) {
  const response = await service.handle(new Request(`${PAGE_URL}api/${route}`, { method: 'POST', body }));
  return `${response.status} ${(await response.json()).failure.message}`;
}

const repeated = (item: string, times: number) => `[${`${item},`.repeat(times - 1)}${item}]`;

test('a list that is too long is refused by its limit, and a wrong one by its first fault', async () => {
  const deletion = (ids: string) => post('games.delete', `{"selection":{"ids":${ids}}}`);
  expect(await deletion(repeated('0', 6_000_000))).toBe('413 A request can have at most 4,000,000 values.');
  expect(await deletion(repeated('1', 1_000_001))).toMatch(/^400 .* at selection\.ids: .* at most 1,000,000 items/);
  expect(await deletion(repeated('0', 1_000_000))).toMatch(/^400 .* at selection\.ids\.0: Too small/);
  expect(await post('games.import', `{"sources":${repeated('{}', 100_001)}}`)).toContain('at most 100,000 items');
  expect(await post('game.save', `{"draft":{"tags":[],"nodes":${repeated('{}', 500_000)}}}`)).toContain('nodes.0.');
});

test('nesting and keys are limited, but brackets in a text are not', async () => {
  expect(await post('settings.set', `{"values":{"a":${'['.repeat(9999)}${']'.repeat(9999)}}}`)).toMatch(/^413 .* 64 /);
  const keys = (length: number) => JSON.stringify(Object.fromEntries(Array.from({ length }, (_, key) => [key, 0])));
  expect(await post('status', keys(1001))).toMatch(/^413 .* 1,000 keys/);
  expect((await post('status', keys(1000))).length).toBeLessThan(400);
  const text = '\\"[{:'.repeat(2000);
  expect(await call('queries.save', { name: 'Odd', text })).toMatchObject([{ text }]);
});

test('overlapping ranges select each row once', async () => {
  await call('games.import', pasted(GAMES));
  const ranges: [number, number][] = [[2, 9], [0, 1], [0, 1], [2, 1]]; // prettier-ignore
  expect((await call('collections.create', { name: 'Ends', selection: { view: {}, ranges } })).games).toBe(2);
});

test('a game too large to be imported again is not saved', async () => {
  const nodes = [{ parent: -1, san: '', comments: Array(17).fill('a'.repeat(1 << 20)) }];
  expect((await failureOf(call('game.save', { draft: { tags: [], nodes } }))).message).toContain('bytes of text');
});

test('half a surrogate pair becomes a replacement character wherever it is sent', async () => {
  const half = 'a\ud800';
  const response = await download(await call('queryFile.write', { text: half, to: { name: `${half}.cql` } }));
  expect(response.headers.get('Content-Disposition')).toContain("''a%EF%BF%BD.cql");
  expect(await response.text()).toBe('a\ufffd');
  expect((await call('library.create', { name: half })).library?.name).toBe('a\ufffd');
  const { id } = await call('game.save', { draft: { tags: [['White', half]], nodes: [{ parent: -1, san: '' }] } });
  expect((await call('game.get', { id })).tags).toContainEqual(['White', 'a\ufffd']);
});

test('a long name is cut between characters, and keeps its extension', async () => {
  const file = await upload(new File(['mate'], `${'😀'.repeat(200)}.cql`));
  expect((await call('queryFile.read', { file })).name).toBe(`${'😀'.repeat(49)}.cql`);
});
