import { UsageError, type Command } from './command.ts';
import { print } from './terminal.ts';
import { VERSION } from './version.ts';

// Each command loads only when it is asked for, so `motif cql` never pays for SQLite.
const COMMANDS = new Map<string, { summary: string; load: () => Promise<Command> }>([
  ['cql', { summary: 'Search a PGN file, as CQL 6.2 does', load: () => import('./commands/cql.ts') }],
  ['import', { summary: 'Add PGN, ChessBase or Scid files to a library', load: () => import('./commands/import.ts') }],
  ['fetch', { summary: 'Download games from lichess, chess.com or TWIC', load: () => import('./commands/fetch.ts') }],
  ['search', { summary: 'Run queries on a library', load: () => import('./commands/search.ts') }],
  ['review', { summary: 'Have Stockfish evaluate games', load: () => import('./commands/review.ts') }],
  ['export', { summary: "Write a library's games as PGN", load: () => import('./commands/export.ts') }],
  ['check', { summary: 'Verify a library and its index', load: () => import('./commands/check.ts') }],
  ['reindex', { summary: "Rebuild a library's index", load: () => import('./commands/reindex.ts') }],
  ['backup', { summary: 'Copy a library safely', load: () => import('./commands/backup.ts') }],
  ['restore', { summary: 'Put a backup in place of a library', load: () => import('./commands/restore.ts') }],
  ['salvage', { summary: 'Save the whole games of a damaged library', load: () => import('./commands/salvage.ts') }],
  ['compact', { summary: 'Give back the space of deleted games', load: () => import('./commands/compact.ts') }],
  ['serve', { summary: 'Serve the app to a browser on this machine', load: () => import('./commands/serve.ts') }],
]);

const HELP = `Motif finds ideas in chess games with the Chess Query Language.

Usage: motif COMMAND [ARGUMENTS]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join('\n')}

'motif COMMAND --help' describes a command, and 'motif --version' prints the version.`;

const isHelpFlag = (word: string): boolean => word === '--help' || word === '-h';

function load(name: string): Promise<Command> {
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`Unknown command '${name}'. The commands are ${[...COMMANDS.keys()].join(', ')}`);
  return command.load();
}

/** Runs a command line, less the program's name, and resolves to the exit status. */
export async function dispatch([name = 'help', ...args]: string[]): Promise<number> {
  if (name === '--version' || name === '-v') await print(`Motif ${VERSION}`);
  else if (name === 'help' || isHelpFlag(name)) await print(args[0] ? (await load(args[0])).help : HELP);
  else {
    const command = await load(name);
    if (args.some(isHelpFlag)) await print(command.help);
    else return command.run(args).catch((error) => Promise.reject(withHelpPointer(error, name)));
  }
  return 0;
}

function withHelpPointer(error: unknown, name: string): unknown {
  return error instanceof UsageError ? new UsageError(`${error.message}\nSee 'motif ${name} --help'.`) : error;
}
