import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { Library } from '../../../engine/library/library.ts';
import { salvageLibrary } from '../../../engine/library/salvage/salvage.ts';
import { PAGE_BYTES } from '../../../engine/library/storage/schema.ts';
import { UserError } from '../../../engine/user-error.ts';
import { seededRandom } from '../../support/random.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { fileOf, fixture, gameOf, gameTexts, importText, libraryOf, openLibrary, variedPgn } from './support.ts';

/** For a longer search: MOTIF_FLIPS=1000 npx vitest run bit-flips */
const FLIPS_PER_PAGE = Number(process.env.MOTIF_FLIPS ?? 12);

async function smallLibrary() {
  const library = await libraryOf(variedPgn(100));
  await importText(library, variedPgn(14, 2), true);
  library.collections.create('Best', [1, 2], [{ game: 5, path: [0], fen: 'a' }]);
  library.deleteGames([2]);
  library.settings.set('accounts', ['one']);
  await library.edits.editTags('Rename', [1, 7], (tags) => void tags.set('Event', 'Renamed'));
  library.close();
  return readFileSync(library.path);
}

/** Most of a small file is empty, so the flips go to each page's head and to where it has data. */
function* flipsOf(bytes: Uint8Array, perPage: number) {
  const random = seededRandom(11);
  for (let page = 0; page < bytes.length; page += PAGE_BYTES) {
    const used = Array.from({ length: PAGE_BYTES }, (_, at) => page + at).filter((at) => bytes[at] || bytes[at + 1]);
    for (let flip = 0; flip < perPage; flip++) {
      const at = flip % 3 === 0 || used.length === 0 ? page + random.below(page === 0 ? 120 : 24) : random.pick(used);
      const [flipped, bit] = [new Uint8Array(bytes), random.below(8)];
      flipped[at] ^= 1 << bit;
      yield { flipped, where: `bit ${bit} of byte ${at}` };
    }
  }
}

const READS: Record<string, (library: Library) => unknown> = {
  count: (library) => library.info().games,
  games: gameTexts,
  rows: (library) => library.list({ sort: { key: 'white' } }, 0, 200),
  scan: ({ reader }) => [reader.lines(0), reader.footprints(0), reader.branches(0), reader.notes(0)],
  collections: (library) => library.collections.list(),
  positions: (library) => library.collections.positions(1),
  deletions: (library) => library.deletions(),
  settings: (library) => library.settings.get('accounts'),
  edits: (library) => library.edits.list(),
};

/** Whether the action was refused with a message. An internal error is thrown. */
async function isReported(action: () => unknown) {
  try {
    await action();
    return false;
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}

test.each([
  ['format 2', smallLibrary, Object.keys(READS), 1],
  // It has no checksums on the names of collections and the times of deletions.
  ['format 1', () => fixture('format-1.motif'), ['count', 'games'], 0.5],
])(
  'a flipped bit anywhere in a library of %s is harmless or reported',
  async (_, make, reads, share) => {
    const bytes = await make();
    const sound = openLibrary(fileOf(bytes));
    const answers = Object.fromEntries(reads.map((name) => [name, READS[name](sound)]));
    const folder = scratchFolder();
    const outcomes = { harmless: 0, reported: 0 };

    for (const { flipped, where } of flipsOf(bytes, FLIPS_PER_PAGE * share)) {
      let library: Library | undefined;
      let isNoticed = await isReported(() => (library = Library.open(fileOf(flipped, join(folder, 'flipped.motif')))));
      if (library) {
        const open = library;
        const isRight = (name: string) =>
          expect(isDeepStrictEqual(READS[name](open), answers[name]), `${name}, ${where}`).toBe(true);
        for (const name of reads) isNoticed = (await isReported(() => isRight(name))) || isNoticed;
        const { problems } = await open.check();
        if (isNoticed) expect(problems, where).not.toEqual([]);
        if (!(await isReported(() => open.addGame(gameOf({}))))) {
          expect([problems, gameTexts(open).slice(0, -1)], where).toEqual([[], answers.games]);
        }
        isNoticed ||= problems.length > 0;
        open.close();
      }
      outcomes[isNoticed ? 'reported' : 'harmless']++;
      rmSync(join(folder, 'flipped.motif.format-1.backup'), { force: true });
    }
    expect(Math.min(outcomes.harmless, outcomes.reported)).toBeGreaterThan(0);
  },
  10_000 * FLIPS_PER_PAGE,
);

test.each([
  ['format 2', smallLibrary],
  ['format 1', () => fixture('format-1.motif')],
])(
  'a salvage of %s mends most flipped bits, and never gives a wrong game',
  async (_, make) => {
    const bytes = await make();
    const sound = openLibrary(fileOf(bytes));
    const live = gameTexts(sound).length;
    sound.undoDelete(1);
    const games = new Set(gameTexts(sound));
    const [path, fresh] = ['flipped', 'fresh'].map((name) => join(scratchFolder(), name));
    const outcomes = { whole: 0, short: 0 };

    for (const { flipped, where } of flipsOf(bytes, FLIPS_PER_PAGE / 4)) {
      const { saved, problems } = await salvageLibrary(fileOf(flipped, path), fresh);
      const library = Library.open(fresh);
      expect(
        gameTexts(library).filter((game) => !games.has(game)),
        where,
      ).toEqual([]);
      library.close();
      rmSync(fresh);
      if (saved < live) expect(problems, where).not.toEqual([]);
      outcomes[saved < live ? 'short' : 'whole']++;
    }
    expect(outcomes.whole).toBeGreaterThan(outcomes.short * 3);
  },
  10_000 * FLIPS_PER_PAGE,
);
