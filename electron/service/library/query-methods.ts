import type { Game } from '../../../engine/chess/game.ts';
import { pathsToPositions } from '../../../engine/cql/evaluate/position-paths.ts';
import { locate } from '../../../engine/cql/syntax/locate.ts';
import type { Diagnostic } from '../../../engine/cql/syntax/diagnostic.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import type { QuerySource } from '../../../engine/search/types.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import { UserError } from '../../../engine/user-error.ts';
import { API_LIMITS } from '../api.ts';
import type { Explanation, GameMatches, GameRef, SearchProgress, SearchSummary, View } from '../api.ts';
import { treeNodesOf } from './game-document.ts';
import { gameOf } from './game-draft.ts';
import { Result } from './results.ts';
import type { Session } from './session.ts';

interface QueryMethods {
  search(
    input: { query: QuerySource; scope: View },
    context: CallContext<SearchProgress>,
  ): Promise<Omit<SearchSummary, 'written'>>;
  matches(input: { game: GameRef; query: QuerySource }, context: CallContext): Promise<GameMatches>;
  explain(input: { game: GameRef; query: QuerySource; node: number }, context: CallContext): Promise<Explanation>;
  pgn(input: { game: GameRef; query?: QuerySource }, context: CallContext): Promise<string>;
}

/** Gives an error that came up while the query ran a place in the text, as a syntax error has. */
async function located<Value>({ text }: QuerySource, running: Promise<Value>): Promise<Value> {
  try {
    return await running;
  } catch (error) {
    if (!(error instanceof UserError && 'span' in error)) throw error;
    const span = error.span as Diagnostic['span'];
    const diagnostic: Diagnostic = {
      severity: 'error',
      code: 'run-time',
      span,
      ...locate(text, span.from),
      message: error.message,
    };
    throw Object.assign(error, { diagnostics: [diagnostic] });
  }
}

/** To what anyone reads in a window. It keeps both ends, as the values of persistent variables come last. */
function shortened(messages: string[]): string[] {
  const { messages: most, messageCharacters } = API_LIMITS;
  const excess = messages.length - most;
  const kept =
    excess > 0 ? messages.toSpliced(most / 2, excess, `… ${excess.toLocaleString('en')} more lines …`) : messages;
  return kept.map((line) =>
    line.length > messageCharacters ? `${line.slice(0, messageCharacters).toWellFormed()}…` : line,
  );
}

export function queryMethods(session: () => Session): QueryMethods {
  const treeOf = (game: GameRef): Game => ('id' in game ? session().library.game(game.id) : gameOf(game.draft));
  const subjectOf = (game: GameRef): number | Game => ('id' in game ? game.id : gameOf(game.draft));

  const matches: QueryMethods['matches'] = async ({ game, query }, { signal }) => {
    const { positions, comments } = await located(query, session().searcher.annotate(query, subjectOf(game), signal));
    return {
      nodes: positions.map(({ id }) => id),
      comments: comments.map(({ position, texts }) => ({ node: position, texts })),
    };
  };

  return {
    async search({ query, scope }, { signal, emit }) {
      const start = performance.now();
      const { searcher, results } = session();
      const within = session().scopeOf(scope);
      session().stopWarmingUp();
      const result = new Result(query);
      const searching = searcher.search(query, {
        within,
        signal,
        onProgress({ fraction, sortLabels, matches }) {
          result.add(matches);
          results.keep(result);
          emit({ result: result.handle, fraction, games: result.size, sortLabels });
        },
      });
      session().runningSearches++;
      const found = await located(query, searching).finally(() => session().runningSearches--);
      result.finish(found);
      results.keep(result);
      return {
        result: result.handle,
        games: result.size,
        sortLabels: found.sortLabels,
        searched: found.searched,
        milliseconds: performance.now() - start,
        notices: found.diagnostics.filter(({ severity }) => severity === 'notice').map(({ message }) => message),
        messages: shortened(found.messages),
      };
    },
    matches,
    explain({ game, query, node }, { signal }) {
      const tree = treeOf(game);
      if (node >= treeNodesOf(tree).length) throw new UserError('The game no longer has that position.');
      const [path] = pathsToPositions(tree, [node]);
      return located(query, session().searcher.explain(query, subjectOf(game), path, signal));
    },
    async pgn({ game, query }, context) {
      const tree = treeOf(game);
      if (query) {
        const nodes = treeNodesOf(tree);
        for (const { node, texts } of (await matches({ game, query }, context)).comments) {
          nodes[node].comments = [...(nodes[node].comments ?? []), texts.join(' ')];
        }
      }
      return writeGame(tree);
    },
  };
}
