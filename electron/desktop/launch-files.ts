import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files that a launch names, as absolute paths. Run as `electron .`, the app's own folder comes first. */
export function filesInArguments(argv: readonly string[], folder: string, defaultApp: boolean): string[] {
  return argv
    .slice(1)
    .filter((word) => word !== '' && !word.startsWith('-'))
    .slice(defaultApp ? 1 : 0)
    .flatMap((word) => (word.startsWith('file://') ? pathOfUrl(word) : path.resolve(folder, word)));
}

// Linux launchers pass URLs. One that names another machine has no path here.
function pathOfUrl(url: string): string[] {
  try {
    return [fileURLToPath(url)];
  } catch {
    return [];
  }
}

/** Electron reorders a second instance's arguments, so that instance sends its files with the lock. */
export function filesInLockData(data: unknown): string[] {
  const files = (data as { files?: unknown } | null | undefined)?.files;
  return Array.isArray(files) ? files.filter((file) => typeof file === 'string') : [];
}
