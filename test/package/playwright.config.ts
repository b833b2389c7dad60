// The tests of what ships: `npm run test:package`. They work outside the checkout.
import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config.ts';

export default defineConfig({
  ...browserTests,
  testDir: '.',
  outputDir: '../../test-results/package',
  globalSetup: undefined,
  timeout: 900_000,
});
