import { expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../../../electron/service/api.ts';
import { Jobs } from '../../../electron/service/jobs.ts';
import { streamReply } from '../../../electron/service/replies.ts';
import { failureOf, PAGE_URL } from './harness.ts';

const clientOf = (work: Parameters<typeof streamReply>[1]) =>
  createClient(PAGE_URL, async () => streamReply(new Jobs().start(null), work));

test('progress arrives before the reply, and a burst of it ends with its latest', async () => {
  const seen: unknown[] = [];
  let finish = () => {};
  const client = clientOf(({ onProgress }) => {
    for (const fraction of [0.1, 0.2, 0.3]) onProgress({ fraction });
    return new Promise((resolve) => (finish = () => resolve(null)));
  });
  await client.call(
    'library.rebuildIndex',
    {},
    { onProgress: ({ fraction }) => seen.push(fraction) === 2 && finish() },
  );
  expect(seen).toEqual([0.1, 0.3]);
});

test("an abort reaches the work through the reply's stream alone", async () => {
  const abort = new AbortController();
  let work: AbortSignal | undefined;
  const client = clientOf(({ signal, onProgress }) => {
    work = signal;
    onProgress({ fraction: 0 });
    return new Promise(() => {});
  });
  const call = client.call('library.check', {}, { signal: abort.signal, onProgress: () => abort.abort() });
  expect((await failureOf(call)).kind).toBe('cancelled');
  await expect.poll(() => work?.aborted).toBe(true);
});

test('a fault of our own is logged, and reaches the page without its stack', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const failure = await failureOf(clientOf(() => Promise.reject(new TypeError('oops'))).call('status', {}));
  expect(failure).toEqual({ kind: 'internal', message: 'Motif met a fault of its own: oops' });
  expect(log).toHaveBeenCalledOnce();
});
