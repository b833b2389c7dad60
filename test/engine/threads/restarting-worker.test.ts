import { expect, onTestFinished, test } from 'vitest';
import { RestartingWorker } from '../../../engine/threads/restarting-worker.ts';
import { startWorker } from '../../../engine/threads/worker.ts';
import { UserError } from '../../../engine/user-error.ts';

function caller() {
  const worker = new RestartingWorker(() => startWorker('dying', import.meta.url));
  onTestFinished(() => worker.close());
  return (method, input, options = {}) => worker.use((client) => client.call(method, input, options), options.signal);
}

test("a user's error crosses the thread with its class and fields", async () => {
  const error = await caller()('refuse', 7).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error).toMatchObject({ message: 'No.', place: 7 });
});

test('a thread that dies gives a clear message and is replaced', async () => {
  const call = caller();
  await expect(call('die')).rejects.toThrow('stopped unexpectedly (exit code 3)');
  expect(await call('double', 4)).toBe(8);
});

test('a thread that ignores a cancel is replaced, and the call behind it still runs', async () => {
  const call = caller();
  const controller = new AbortController();
  const stuck = call('ignoreCancel', undefined, { signal: controller.signal, onEvent: () => controller.abort() });
  const next = call('double', 5);
  await expect(stuck).rejects.toThrow('Cancelled');
  expect(await next).toBe(10);
});
