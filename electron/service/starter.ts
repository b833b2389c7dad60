import path from 'node:path';
import { resourcesDirectory } from '../locations.ts';

export const STARTER_NAME = 'Starter';
export const STARTER_GAMES = path.join(resourcesDirectory, 'starter.pgn');

export const EXAMPLE_QUERY = `// Mate by a side that has given up its queen,
// while the loser still has one.
flipcolor { btm  mate  not Q  q }
`;
