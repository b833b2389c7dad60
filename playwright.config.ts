import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from './test/e2e/support/chromium.ts';

export default defineConfig({
  testDir: 'test/e2e',
  globalSetup: './test/e2e/support/build-page.ts',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a busy machine fails no test: speed is the benchmark's business.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 45_000,
    contextOptions: { reducedMotion: 'reduce' },
    // Without a UTF-8 locale, as on a bare machine, Chromium cannot open or save a file with an accent in its name.
    launchOptions: {
      executablePath: findChromium(),
      args: CHROMIUM_ARGUMENTS,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    },
  },
});
