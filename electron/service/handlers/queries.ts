import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { explainFileError } from '../../../engine/files/file-errors.ts';
import { replaceFile } from '../../../engine/files/replace-file.ts';
import { decodeText } from '../../../engine/pgn/text.ts';
import type { Access } from '../../../engine/search/file-host.ts';
import type { QuerySource } from '../../../engine/search/types.ts';
import { UserError } from '../../../engine/user-error.ts';
import { API_LIMITS, type Query } from '../api.ts';
import type { Handlers, Parts } from '../handlers.ts';
import type { Output } from '../transfers.ts';

export type QueryRoute = 'search' | 'game.pgn' | 'game.matches' | 'game.explain' | 'queryFile.read' | 'queryFile.write';

async function readQueryFile(path: string): Promise<string> {
  try {
    const file = await stat(path);
    const text =
      file.isFile() && file.size <= API_LIMITS.queryCharacters ? decodeText(await readFile(path)) : undefined;
    if (text === undefined || text.includes('\0')) throw new UserError(`${path} is not a CQL query.`);
    return text;
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

export function queryHandlers({ libraries, transfers }: Parts): Handlers<QueryRoute> {
  let latestSearch: AbortController | undefined;

  /** Gives each allowed file its path. */
  async function resolve({ text, files = [] }: Query): Promise<{ source: QuerySource; outputs: Output[] }> {
    const outputs: Output[] = [];
    const allowed = new Map<string, { path: string; access: Access }>();
    // A query that reads and writes one name means to, but two names for one file are a slip in a dialog.
    const written = new Set(files.filter(({ access }) => access === 'write').map(({ name }) => name));
    const inputs = files.flatMap((grant) =>
      grant.access === 'read' && !written.has(grant.name) ? [transfers.pathOf(grant.file)] : [],
    );
    for (const grant of files) {
      const { name, access } = grant;
      if (access === 'read') {
        allowed.set(name, { access, path: transfers.pathOf(grant.file) });
      } else {
        const output = await transfers.textOutput({ path: grant.path }, basename(name), { inputs, holds: 'other' });
        outputs.push(output);
        allowed.set(name, { access, path: output.path });
      }
    }
    return { source: { text, files: { allowed: Object.fromEntries(allowed) } }, outputs };
  }

  return {
    async search({ query, scope }, call) {
      latestSearch?.abort();
      latestSearch = new AbortController();
      const signal = AbortSignal.any([call.signal, latestSearch.signal]);
      const { source, outputs } = await resolve(query);
      const summary = await (await libraries.host(call)).call('search', { query: source, scope }, { ...call, signal });
      return { ...summary, written: outputs.filter(({ path }) => existsSync(path)).map(({ saved }) => saved) };
    },
    'game.pgn': async ({ game, query }, call) =>
      (await libraries.host(call)).call('pgn', { game, query: query && (await resolve(query)).source }, call),
    'game.matches': async ({ game, query }, call) =>
      (await libraries.host(call)).call('matches', { game, query: (await resolve(query)).source }, call),
    'game.explain': async ({ game, query, node }, call) =>
      (await libraries.host(call)).call('explain', { game, query: (await resolve(query)).source, node }, call),

    'queryFile.read'({ file }) {
      const path = transfers.pathOf(file);
      return transfers.consume([file], async () => ({ name: basename(path), text: await readQueryFile(path) }));
    },
    async 'queryFile.write'({ text, to }) {
      const { path, saved } = await transfers.textOutput(to, 'query.cql', { holds: 'other' });
      await replaceFile(path, text);
      return saved;
    },
  };
}
