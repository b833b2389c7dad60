import { HHDB_WORDS } from '../../../engine/cql/syntax/hhdb-words.ts';
import { parseCqlFlags, type CqlFlags } from '../cql/flags.ts';
import { asFrontEndRun } from '../cql/front-end.ts';
import { CQL_HELP } from '../cql/help.ts';
import { BANNER, searchPgn } from '../cql/search-pgn.ts';
import { checkQuery, readQueryFile, type QueryFile } from '../query-file.ts';
import { print } from '../terminal.ts';

export const help = CQL_HELP;

const DEFAULT_QUERY = { name: 'cqldefault.cql', text: 'cql() .' };

function queryOf({ queryFile, parseOptions }: CqlFlags): QueryFile {
  return { ...(queryFile === undefined ? DEFAULT_QUERY : readQueryFile(queryFile)), options: parseOptions };
}

export async function run(args: string[]): Promise<number> {
  const flags = parseCqlFlags(args);
  switch (flags.action) {
    case 'search':
      if (flags.gui) await asFrontEndRun(() => searchPgn(queryOf(flags), flags));
      else await searchPgn(queryOf(flags), flags);
      break;
    case 'parse':
      checkQuery(queryOf(flags));
      await print('The query is valid.');
      break;
    case 'help':
      await print(help);
      break;
    case 'hhdb-help':
      await print(`-hhdb takes these words, as the hhdb filter does:\n${HHDB_WORDS.toSorted().join('\n')}`);
      break;
    case 'version':
      await print(BANNER);
      break;
    default: {
      const { RENDERERS } = await import('../cql/renderings.ts');
      await RENDERERS[flags.action](queryOf(flags));
    }
  }
  return 0;
}
