// Comments, messages, sort keys and files.
import type { Node } from '../../syntax/tree.ts';
import { isTrue, mapValue, mapValues, type Family } from '../builder.ts';
import { excessOf, LIMITS } from '../limits.ts';
import type { RunState } from '../run-state.ts';
import type { SortValue } from '../types.ts';
import { printValue } from '../values.ts';
import { joinedText } from './strings.ts';

/** A query may touch only files of these kinds, whatever its host would allow. */
function requireExtension(name: string, extensions: readonly string[], node: Node, state: RunState): void {
  if (extensions.some((extension) => name.endsWith(extension))) return;
  state.fail(node, `The file name "${name}" must end in ${extensions.join(' or ')}`);
}

export const output = {
  values: {
    sort(node, build) {
      const { state } = build;
      const { log } = state;
      const body = build.within({ castling: undefined, inSort: true }).value(node.body);
      return build.retracting(node, (at) => {
        const { mark } = log;
        const value = body(at);
        if (value === undefined) return undefined;
        if (typeof value === 'string' && value.length > LIMITS.sortValueLength) {
          state.fail(node, `A string to sort by may have at most ${LIMITS.sortValueLength} characters`);
        }
        const held = state.options.noSortComments || log.mark === mark ? undefined : log.takeSince(mark);
        state.record.offerSortValue(node.key, value as SortValue, held);
        return value;
      });
    },
    readFile(node, build) {
      const { state } = build;
      return mapValue(build.string(node.name), (name) => {
        requireExtension(name, ['.cqo', '.cql', '.pgn'], node, state);
        return state.ask(node, (host) => host.readFile?.(name)) ?? state.fail(node, `"${name}" may not be read here`);
      });
    },
  },
  tests: {
    comment(node, build) {
      const { log } = build.state;
      const text = joinedText(node, build);
      const skippable = build.skippable(node);
      return (at) => {
        if (skippable()) return true;
        log.add(at, text(at));
        build.state.limitComments(node);
        return true;
      };
    },
    message(node, build) {
      const { state } = build;
      const text = joinedText(node, build);
      return (at) => {
        const line = (node.quiet ? '' : `Game: ${state.gameNumber} ${printValue(at, state.log)}: `) + text(at);
        const { messages } = state.record;
        messages.count++;
        messages.length += line.length;
        const excess = excessOf(messages, 'messages');
        if (excess) state.fail(node, `The query printed more than ${excess} in one game`);
        state.ask(node, (host) => host.message?.(line));
        return true;
      };
    },
    writeFile(node, build) {
      const { state } = build;
      return isTrue(
        mapValues(build.string(node.name), build.string(node.text), (name, text) => {
          requireExtension(name, ['.cqo', '.cql'], node, state);
          if (!state.host.writeFile) state.fail(node, `"${name}" may not be written here`);
          const appends = state.writtenFiles.has(name);
          const count = state.writtenFiles.add(name).size;
          const excess = excessOf({ count, length: (state.writtenLength += text.length) }, 'files');
          if (excess) state.fail(node, `The query wrote more than ${excess}`);
          state.ask(node, (host) => host.writeFile?.(name, text, appends));
          return true;
        }),
      );
    },
  },
} satisfies Family;
