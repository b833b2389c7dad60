import { ScanRuntime } from '../../../../engine/cql/compile/runtime/runtime.ts';
import { Evaluator } from '../../../../engine/cql/evaluate/evaluator.ts';
import { PersistentTotals } from '../../../../engine/cql/evaluate/persistent.ts';
import { ScanBlockBuilder } from '../../../../engine/packed/scan-block.ts';
import { CompiledScan } from '../../../../engine/search/compiled-scan.ts';
import { createGameMemory, placeBlock } from '../../../../engine/search/game-memory.ts';

export const runtime = new ScanRuntime(createGameMemory());

/** The scan leaves other games to the evaluator wherever a king might matter. */
export const hasBothKings = (tags) => /^\S*(K\S*k|k\S*K)/.test(tags.get('FEN') ?? 'Kk');

const rowOf = ({ gameNumber, positions, sortValues }) => [gameNumber, positions[0]?.ply ?? 0, ...sortValues];

function runWith(query, games, cancel, search) {
  const messages = [];
  const host = { cancel, gameCount: () => games.length, message: (line) => messages.push(line) };
  const evaluator = new Evaluator(query, {}, host);
  const rows = search((slot) => evaluator.run(games[slot], slot + 1, 'allMatches'), evaluator.state);
  return { rows, printed: [...messages, ...new PersistentTotals(query).add(evaluator.takePersistent()).lines()] };
}

/** For each match its number, first ply and sort values; and what the run prints. */
export const evaluateAll = (query, games, cancel) =>
  runWith(query, games, cancel, (evaluate) => games.flatMap((_, slot) => evaluate(slot) ?? []).map(rowOf));

/** Gives a function like `evaluateAll` that scans, and also tells the numbers of the games left to the evaluator. */
export function scannerOf(games) {
  const builder = new ScanBlockBuilder();
  for (const game of games) builder.addGame(game);
  const bytes = builder.finish();
  const tags = { number: (slot) => slot + 1, text: (slot, tag) => games[slot].tags.get(tag) };
  return (query, cancel) => {
    const decided = new Map();
    const answer = runWith(query, games, cancel, (evaluate, { variables, host }) => {
      const scan = new CompiledScan(query, runtime, cancel, { variables, gameCount: host.gameCount });
      const address = placeBlock(runtime.games, 0, bytes, scan.extraParts);
      const wanted = new Uint8Array(games.length).fill(1);
      const { min, max } = query.header.gameNumber ?? { min: 1, max: Infinity };
      const findings = scan.run(address, wanted.fill(0, 0, min - 1).fill(0, max), tags, (slot) =>
        decided.set(slot + 1, evaluate(slot)),
      );
      return Array.from({ length: findings }, (_, finding) => {
        const number = scan.slotOf(finding) + 1;
        if (decided.has(number)) return decided.get(number) && rowOf(decided.get(number));
        return [number, scan.plyOf(finding), ...query.sortKeys.map((_, key) => scan.sortValueOf(finding, key))];
      }).filter(Boolean);
    });
    return { answer, undecided: [...decided.keys()] };
  };
}
