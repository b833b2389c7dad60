// Games lie in blocks in the order of their ids. Every block but the last is full.

export const BLOCK_GAMES = 4096;

export function blockOf(id: number): number {
  return Math.floor((id - 1) / BLOCK_GAMES);
}

export function slotOf(id: number): number {
  return (id - 1) % BLOCK_GAMES;
}

export function firstIdOf(block: number): number {
  return block * BLOCK_GAMES + 1;
}

export function blockCount(games: number): number {
  return Math.ceil(games / BLOCK_GAMES);
}

export function gamesInBlock(block: number, games: number): number {
  return Math.min(BLOCK_GAMES, games - block * BLOCK_GAMES);
}
