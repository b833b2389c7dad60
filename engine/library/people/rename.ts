import { UserError } from '../../user-error.ts';
import type { BulkEdits } from '../edits/bulk-edits.ts';
import type { JobOptions } from '../jobs.ts';
import type { Listing } from '../listing/listing.ts';
import { TAGS_OF } from '../listing/suggestions.ts';
import type { BulkEdit, RenameKind } from '../types.ts';

export interface Renaming {
  kind: RenameKind;
  /** Whole names, to the letter. */
  from: readonly string[];
  to: string;
}

/** Gives null if no game has changed. */
export async function rename(
  listing: Listing,
  edits: BulkEdits,
  { kind, from, to }: Renaming,
  options: JobOptions,
): Promise<BulkEdit | null> {
  const name = to.trim();
  if (name === '') throw new UserError(`Give the ${kind} a name, or "?" for an unknown one.`);
  if (/\p{Cc}/u.test(name) || !name.isWellFormed()) throw new UserError('A name must be one line of ordinary text.');
  if (from.length === 0) throw new UserError(`Choose the ${kind} to rename.`);
  const label = `Rename ${from.length === 1 ? `"${from[0]}"` : `${from.length} spellings`} to "${name}"`;
  const change = (tags: Map<string, string>): void => {
    for (const tag of TAGS_OF[kind]) if (from.includes(tags.get(tag) ?? '')) tags.set(tag, name);
  };
  return edits.editTags(label, listing.gamesNamed(kind, from), change, options);
}
