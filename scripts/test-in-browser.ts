// The second half of `npm test`. The browser tests need a Chromium, which npm does not install.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../test/e2e/support/chromium.ts';

if (findChromium() ?? existsSync(chromium.executablePath())) {
  process.exitCode = spawnSync('playwright test', { shell: true, stdio: 'inherit' }).status ?? 1;
} else {
  console.log(
    'The browser tests were SKIPPED, as no Chromium was found. Install it (Debian: apt-get install chromium; ' +
      'elsewhere: npx playwright install chromium), or name one in CHROMIUM_PATH.',
  );
}
