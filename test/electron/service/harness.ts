import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { ApiError, createClient } from '../../../electron/service/api.ts';
import type { ServiceOptions } from '../../../electron/service/service.ts';
import { builtFile } from '../../support/build-backend.ts';

const { createService } = await import(builtFile('desktop-backend.mjs'));

export const PAGE_URL = 'app://motif/';

export const GAMES = `[Event "Club"] [Date "1990.01.01"] [White "Ámy"] [Black "Bob"] [Result "0-1"] [ECO "A00"]

1. f3 e5 2. g4 Qh4# 0-1

[Event "Club"] [Date "1991.01.01"] [White "Bob"] [Black "Cy"] [Result "1-0"] [ECO "C20"]

1. e4 e5 2. Bc4 Nc6 3. Qh5 Nf6 4. Qxf7# 1-0

[Event "Open"] [Date "1992.01.01"] [White "Cy"] [Black "Ámy"] [Result "1/2-1/2"] [ECO "C40"]

{Start} 1. e4 e5 (1... f6 2. d4 g5 $4 3. Qh5#) 2. Nf3 {[%clk 0:01:00]} 1/2-1/2
`.replaceAll('] [', ']\n[');

function connect(options: ServiceOptions) {
  const service = createService(options);
  const client = createClient(PAGE_URL, (url, init) => service.handle(new Request(url, init)));
  const download = ({ download = '' }: { download?: string }) =>
    service.handle(new Request(client.downloadUrl(download)));
  return { service, download, ...client };
}

/** A service and a client of it, for one test. */
export function serviceForTest(options: ServiceOptions) {
  const connection = connect(options);
  onTestFinished(() => connection.service.close());
  return connection;
}

/** The same for a whole file of tests, on an empty library. */
export function serviceForFile() {
  const folder = mkdtempSync(path.join(tmpdir(), 'motif-test-'));
  const connection = connect({ dataDirectory: folder, library: path.join(folder, 'Test.motif') });
  afterAll(async () => {
    await connection.service.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return { folder, ...connection };
}

export const pasted = (text: string, keepDuplicates = false) => ({
  sources: [{ text, name: 'Pasted' }],
  keepDuplicates,
});

export async function failureOf(call: Promise<unknown>) {
  const error = await call.then(
    () => new Error('The call did not fail'),
    (thrown: unknown) => thrown,
  );
  if (error instanceof ApiError) return error.failure;
  throw error;
}
