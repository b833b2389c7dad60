import { UserError } from '../user-error.ts';
import type { Format } from './types.ts';

const ADVICE =
  'Open it in ChessBase and select its games. Copy them into a new database of type PGN, or into one of type CBH, ' +
  'which Motif reads as it is or archived as .cbv without a password.';

/** A format that is known by its name and not read, as there are no real files to check a reader against. */
export const refusedChessBase = (what: string, needed: string[], unread?: string[]): Format => ({
  needed,
  unread,
  read({ main }) {
    throw new UserError(`${main.name} is ${what} (.${needed[0]}), which Motif cannot read. ${ADVICE}`);
  },
});
