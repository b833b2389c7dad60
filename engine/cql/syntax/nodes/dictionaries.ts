// Dictionaries.
import type { Node } from '../tree.ts';
import type { Filter, Slot } from './base.ts';

/** It is logical if it comes before the first assignment in the text. */
export interface DictionaryRead extends Filter<'dictionaryRead'> {
  slot: Slot;
  key: Node;
}

export interface DictionaryWrite extends Filter<'dictionaryWrite', 'logical'> {
  slot: Slot;
  key: Node;
  value: Node;
}

export interface DictionaryRemove extends Filter<'dictionaryRemove', 'logical'> {
  slot: Slot;
  key: Node;
}

/** `#D`, and a dictionary as an argument of `comment`, `message` or `str`. */
export type DictionarySummary = { slot: Slot } & (
  Filter<'dictionarySize', 'number'> | Filter<'dictionaryText', 'string'>
);

/** Binds `slot` to each key of `dictionary`. */
export interface DictionaryLoop extends Filter<'dictionaryLoop', 'logical'> {
  slot: Slot;
  dictionary: Slot;
  body: Node;
}

export type DictionariesNode = DictionaryRead | DictionaryWrite | DictionaryRemove | DictionarySummary | DictionaryLoop;
