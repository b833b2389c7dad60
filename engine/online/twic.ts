import type { Delivery } from './delivery.ts';
import { FetchError } from './fetch-error.ts';
import type { Site } from './site.ts';

/** So many missing in a row mean that the range runs past the newest issue. */
const MOST_MISSING = 3;
const ZIP_END = 'PK\x05\x06';
const ZIP_END_BYTES = 22;
const LONGEST_ZIP_COMMENT = 0xffff;

async function download(site: Site, issue: number): Promise<Buffer | undefined> {
  const reply = await site.get(`/zips/twic${issue}g.zip`);
  if (reply.status !== 200) return undefined;
  const bytes = await reply.bytes();
  if (bytes.toString('latin1', 0, 2) !== 'PK') throw reply.garbled();
  const end = bytes.indexOf(ZIP_END, -ZIP_END_BYTES - LONGEST_ZIP_COMMENT, 'latin1');
  if (end < 0 || end + ZIP_END_BYTES > bytes.length) throw reply.cutShort();
  return bytes;
}

/** The cursor is the first issue that a fetch of this same range did not get. */
export async function* twicIssues(site: Site, first: number, last: number, stored: unknown): AsyncGenerator<Delivery> {
  let cursor = typeof stored === 'number' ? stored : first;
  let missing = 0;
  for (let issue = cursor; issue <= last; issue++) {
    const bytes = await site.retrying(() => download(site, issue));
    const fraction = (issue + 1 - first) / (last + 1 - first);
    const absence = `The Week in Chess has no issue ${issue}`;
    missing = bytes ? 0 : missing + 1;
    if (missing === MOST_MISSING && issue < last)
      throw new FetchError('unknown', `${absence}, so Motif stopped there.`);
    if (bytes && cursor === issue) cursor++;
    yield bytes
      ? { file: { name: `twic${issue}g.zip`, bytes }, cursor, fraction }
      : { failure: `${absence}.`, fraction };
  }
}
