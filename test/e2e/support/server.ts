import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';

const MOTIF = path.join(import.meta.dirname, '../../../electron/cli/main.ts');
/** Spares each test's service the stripping of the same TypeScript again. */
const COMPILE_CACHE = path.join(import.meta.dirname, '../../../node_modules/.cache/e2e');

export interface Server {
  url: string;
  stop(): Promise<void>;
}

/** Runs the real `motif serve`, with its settings and libraries in `dataDirectory`. */
export async function serve(
  dataDirectory: string,
  library?: string,
  { command = [process.execPath, MOTIF], env = process.env } = {},
): Promise<Server> {
  const [program, ...args] = command;
  const child = spawn(program, [...args, 'serve', ...(library ? [library] : [])], {
    env: { NODE_COMPILE_CACHE: COMPILE_CACHE, ...env, MOTIF_DATA_DIR: dataDirectory },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  for await (const url of createInterface(child.stdout)) {
    return {
      url,
      async stop() {
        child.kill('SIGINT');
        await exited;
      },
    };
  }
  throw new Error('motif serve ended without printing its address');
}
