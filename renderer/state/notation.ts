import { toUnicode } from '../../engine/cql/syntax/notation.ts';
import { persisted } from '../app/persisted.svelte.ts';

export type Notation = 'ascii' | 'unicode';

export const notation = persisted<Notation>('query.notation', 'ascii');

export function inNotation(ascii: string): string {
  return notation.current === 'unicode' ? toUnicode(ascii) : ascii;
}
