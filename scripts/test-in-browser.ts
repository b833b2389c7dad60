// `npm run test:browser`. These tests need a Chromium, which npm does not install.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from '@playwright/test';
import { findChromium } from '../test/e2e/support/chromium.ts';

if (existsSync(findChromium() ?? chromium.executablePath())) {
  const command = [createRequire(import.meta.url).resolve('@playwright/test/cli'), 'test', ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;
} else {
  const place = process.env.CHROMIUM_PATH === undefined ? 'on the PATH' : 'at CHROMIUM_PATH';
  console.error(
    `The browser tests need Chromium, and there is none ${place}. Install it (Debian: apt-get install chromium; ` +
      'elsewhere: npx playwright install chromium), or name one in CHROMIUM_PATH.',
  );
  process.exitCode = 1;
}
