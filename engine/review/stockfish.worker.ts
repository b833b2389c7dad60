import { serveCalls, type CallContext } from '../threads/serve-calls.ts';
import { loadStockfish } from './stockfish-module.ts';
import { parseVerdict, type Verdict } from './uci.ts';

let send: Awaited<ReturnType<typeof loadStockfish>> | undefined;
let hear: (line: string) => void = () => {};

const methods = {
  /** The answers depend on nothing that was asked before this call. An event follows each. */
  async evaluate({ positions, nodes }: { positions: string[]; nodes: number }, { emit }: CallContext<null>) {
    send ??= await loadStockfish((line) => hear(line));
    // Castling is then written as Motif stores it, in ordinary chess too.
    await send('setoption name UCI_Chess960 value true');
    await send('ucinewgame');
    const verdicts: Verdict[] = [];
    for (const position of positions) {
      let verdict: Verdict | undefined;
      const done = Promise.withResolvers<string>();
      hear = (line) => {
        if (line.startsWith('bestmove')) done.resolve(line);
        else verdict = parseVerdict(line) ?? verdict;
      };
      await send(`position ${position}`);
      await Promise.all([send(`go nodes ${nodes}`), done.promise]);
      if (!verdict) throw new Error(`it gave no score for ${position}`);
      verdicts.push(verdict);
      emit(null);
    }
    return verdicts;
  },
};

export type StockfishMethods = typeof methods;

serveCalls(methods);
