import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import { installedElectron } from '../../scripts/electron-binary.ts';
import { checkout, test } from './outside.ts';

test.skip(installedElectron() !== undefined, "Electron's binary is here, so `npm start` opens its window.");

const MIRRORS: Record<string, RequestListener> = {
  refuses: (_request, response) => response.writeHead(404).end(),
  'never answers': () => {},
};

for (const [behaviour, listener] of Object.entries(MIRRORS)) {
  test(`npm start serves the app when Electron's download ${behaviour}`, async ({ outside }) => {
    const mirror = createServer(listener).listen(0, '127.0.0.1');
    await once(mirror, 'listening');
    // Without a PATH, no browser is opened.
    const env = {
      ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
      electron_config_cache: path.join(outside, 'cache'),
      MOTIF_DATA_DIR: path.join(outside, 'data'),
      PATH: '',
    };
    const start = spawn(process.execPath, ['scripts/start.ts'], { cwd: checkout, env });
    const stderr = text(start.stderr);
    try {
      const { value: url } = await createInterface(start.stdout)[Symbol.asyncIterator]().next();
      expect(await (await fetch(url)).text()).toContain('<title>Motif');
    } finally {
      start.kill();
      mirror.close();
    }
    expect(await stderr).toBe(
      "Electron's binary could not be downloaded, so Motif is served to your browser instead.\n",
    );
  });
}
