import { Branch } from './layout.ts';

/** Visits a game's variations in order. The moves of each are `words[first]` up to `words[end]`. */
export function forEachBranch(words: Uint16Array, visit: (parent: number, first: number, end: number) => void): void {
  for (let at = 0; at < words.length;) {
    const end = at + Branch.moves + words[at + Branch.length];
    visit(words[at + Branch.parent] | (words[at + Branch.parent + 1] << 16), at + Branch.moves, end);
    at = end;
  }
}
