// The explorer beside a search for the same position, from the start of a game to its end.
//
//   node test/bench/explorer.ts LIBRARY
import { makeFen } from '../../engine/chess/fen.ts';
import { mainLine, startPosition } from '../../engine/chess/game.ts';
import { Library } from '../../engine/library/library.ts';
import { Searcher } from '../../engine/search/searcher.ts';
import { median, THREADS } from './process.ts';
import { printTable, time, times } from './table.ts';

const PLIES = [0, 1, 2, 6, 12, 24, 60, 110];
const RUNS = 7;

async function lap(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

export async function measureExplorer(file) {
  const library = Library.open(file);
  const [id] = library.select({ filter: { minPlies: PLIES.at(-1), opening: 'sicilian' } });
  const game = library.game(id);
  library.close();
  const searcher = Searcher.open(file, { threads: THREADS });
  await searcher.prepare();
  const position = startPosition(game);
  const fens = [makeFen(position), ...mainLine(game).map((move) => (position.play(move), makeFen(position)))];
  const rows = [];
  for (const ply of PLIES) {
    const [searching, exploring] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      searching.push(await lap(() => searcher.search({ text: `fen "${fens[ply]}"` })));
      exploring.push(await lap(() => searcher.explore(fens[ply])));
    }
    const { total } = await searcher.explore(fens[ply]);
    const [search, explorer] = [median(searching), median(exploring)];
    rows.push([ply, total.games, time(search), time(explorer), times(explorer / search), time(exploring[0])]);
  }
  await searcher.close();
  printTable(['After ply', 'Games', 'Search', 'Explorer', 'Ratio', "Explorer's first run"], rows);
}

if (import.meta.main) await measureExplorer(process.argv[2]);
