// The tagged lines by which programs that run CQL with -gui follow a search.
import { createReadStream, createWriteStream, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { makeScratchFolder } from '../../../engine/files/temporary.ts';
import { QueryFault } from '../query-file.ts';
import { print, write } from '../terminal.ts';

export function tell(variables: Record<string, string | number>): Promise<boolean> {
  return write(
    Object.entries(variables)
      .map(([name, value]) => `<CqlGuiVariable> ${name} ${value}\n`)
      .join(''),
  );
}

/** Frames a run with its version at the start, and its outcome at the end. */
export async function asFrontEndRun(run: () => Promise<void>): Promise<void> {
  await tell({ version: '6.2', build: '9.493' });
  try {
    await run();
    await print('\n<CqlGuiNormalExit>');
  } catch (error) {
    if (error instanceof QueryFault)
      await tell({ linenumbererror: error.place.line, columnnumbererror: error.place.column });
    await print(`<CqlGuiError>\n${(error as Error).message}\n</CqlGuiError>`);
    throw error;
  }
}

/** The standard streams pass through files, since the input may be read twice and the output's size is announced first. */
export async function withStreamFiles(use: (files: { input: string; output: string }) => Promise<void>): Promise<void> {
  const folder = await makeScratchFolder();
  try {
    await use({ input: path.join(folder, 'stdin.pgn'), output: path.join(folder, 'stdout.pgn') });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function saveStandardInput(file: string, signal: AbortSignal): Promise<void> {
  return pipeline(process.stdin, createWriteStream(file), { signal });
}

export async function sendGames(file: string, games: number): Promise<void> {
  await print(`\n<CqlGuiPgn numbergames=${games} numberbytes=${statSync(file).size}>`);
  for await (const text of createReadStream(file, 'utf8')) if (!(await write(text))) return;
  await print('</CqlGuiPgn>');
}
