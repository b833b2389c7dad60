import type * as Backend from './backend.ts';

/** The same file outside the archive, where workers can start and SQLite can load. */
export function unpacked(url: URL): string {
  return url.href.replace('/app.asar/', '/app.asar.unpacked/');
}

export function loadBackend(): Promise<typeof Backend> {
  const file = import.meta.url.endsWith('.ts') ? 'backend.ts' : 'desktop-backend.mjs';
  return import(unpacked(new URL(file, import.meta.url)));
}
