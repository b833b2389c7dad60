import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readArguments, wholeNumber } from '../command.ts';
import { watchForInterrupt } from '../interrupt.ts';
import { job, MIGRATING } from '../library-job.ts';
import { startServer } from '../serve.ts';
import { print, printError } from '../terminal.ts';

export const help = `Usage: motif serve [LIBRARY] [--port N] [--open]

Serves the app to a browser on this machine until Ctrl+C, and prints its address.
The address holds a one-off token: whoever has it can use your library and files.
Without LIBRARY, the app opens the library that it had last.

  --port N  Listen on this port (default: any free one)
  --open    Open the address in the default browser`;

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, ['[LIBRARY]'], {
    port: { type: 'string' },
    open: { type: 'boolean' },
  });
  const port = values.port === undefined ? undefined : wholeNumber(values.port, '--port', 0, 65535);
  const stopped = once(watchForInterrupt().signal, 'abort');
  const server = await startServer({
    library: positionals[0],
    port,
    onMigration: job(MIGRATING).onProgress,
    onNotice: (notice) => printError(`motif: ${notice}`),
  });
  await print(server.url);
  if (values.open) openInBrowser(server.url);
  await stopped;
  await server.close();
  return 0;
}

function openInBrowser(url: string): void {
  const [program, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  // A machine without a desktop has no opener, and the printed address does as well.
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
