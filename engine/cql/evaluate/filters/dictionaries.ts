// Dictionaries: their entries, and the loop over their keys.
import { isTrue, mapValue, mapValues, type Family } from '../builder.ts';
import { failureOf } from '../values.ts';
import { quoted } from '../variables.ts';
import { requireUnbound } from './board-loops.ts';
import { datum } from './variables.ts';

export const dictionaries = {
  values: {
    dictionaryRead(node, build) {
      const dictionary = build.state.variables.dictionary(node.slot);
      const entry = mapValue(datum(node.key, build), (key) => dictionary.get(key));
      return (at) => entry(at) ?? failureOf(node.type);
    },
    dictionarySize({ slot }, { state }) {
      const dictionary = state.variables.dictionary(slot);
      return () => dictionary.size;
    },
    dictionaryText({ slot }, { state }) {
      const dictionary = state.variables.dictionary(slot);
      return () => {
        const entries = Array.from(dictionary.keys(), (key) => `${quoted(key)}: ${quoted(dictionary.get(key) ?? '')}`);
        return `(${entries.join(', ')})`;
      };
    },
  },
  tests: {
    dictionaryRead(node, build) {
      const dictionary = build.state.variables.dictionary(node.slot);
      return isTrue(mapValue(datum(node.key, build), (key) => dictionary.get(key) !== undefined));
    },
    dictionaryWrite(node, build) {
      const dictionary = build.state.variables.dictionary(node.slot);
      return isTrue(
        mapValues(datum(node.key, build), datum(node.value, build), (key, value) => {
          dictionary.set(key, value);
          const excess = build.state.variables.excess();
          return !excess || build.state.fail(node, `The dictionaries grew beyond ${excess}`);
        }),
      );
    },
    dictionaryRemove(node, build) {
      const dictionary = build.state.variables.dictionary(node.slot);
      return isTrue(
        mapValue(datum(node.key, build), (key) => {
          dictionary.delete(key);
          return true;
        }),
      );
    },
    dictionaryLoop(node, build) {
      const { state } = build;
      const { values } = state.variables;
      const dictionary = state.variables.dictionary(node.dictionary);
      const body = build.test(node.body);
      return (at) => {
        requireUnbound(node.slot, node, state);
        for (const key of dictionary.keys()) {
          state.poll();
          values[node.slot] = key;
          body(at);
        }
        values[node.slot] = undefined;
        return true;
      };
    },
  },
} satisfies Family;
