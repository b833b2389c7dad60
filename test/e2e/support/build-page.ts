import path from 'node:path';
import { build } from 'vite';

/** The tests run the service from source, and the page freshly built into `MOTIF_PAGE_DIR` or dist/. */
export default async function buildPage(): Promise<void> {
  await build({ configFile: path.join(import.meta.dirname, '../../../vite.config.ts'), logLevel: 'warn' });
}
