// All that the page, the preload and the hosts know of the service. It runs in a browser.
export * from './api/bridge.ts';
export * from './api/client.ts';
export type * from './api/exercises.ts';
export type * from './api/files.ts';
export type * from './api/games.ts';
export * from './api/limits.ts';
export * from './api/protocol.ts';
export * from './api/queries.ts';
export type * from './api/routes.ts';
export type * from '../../engine/exercises/types.ts';
export type * from '../../engine/library/types.ts';
export type * from '../../engine/review/types.ts';
export type * from '../../engine/words/types.ts';
export type { Account, FetchProgress } from '../../engine/online/types.ts';
export { NAME_KINDS, RENAME_KINDS, SORT_KEYS, SPEEDS } from '../../engine/library/listing/types.ts';
export type { Explanation, FilterReport } from '../../engine/cql/evaluate/types.ts';
