import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { explainFileError } from '../files/file-errors.ts';
import { makeScratchFolder } from '../files/temporary.ts';
import { MAX_WARNINGS } from '../library/import/intake.ts';
import type { Library } from '../library/library.ts';
import type { ImportReport } from '../library/types.ts';
import { formatCount } from '../pgn/limits.ts';
import { setCursor, updateAccount } from './accounts.ts';
import type { Delivery, OnlineGame } from './delivery.ts';
import { formatSource } from './sources.ts';
import type { Source } from './types.ts';

const BATCH_CHARACTERS = 16_000_000;
const BATCH_MS = 2000;
/** Each import first reads the whole library's hashes, so a large library gets fewer and larger batches. */
const WAIT_PER_IMPORT_TIME = 10;

function addReport(total: ImportReport, part: ImportReport): void {
  if (total.imported === 0) total.firstId = part.firstId;
  // Every number but the id is a count.
  for (const key of Object.keys(part) as 'imported'[]) {
    if (typeof part[key] === 'number' && key !== ('firstId' as string)) total[key] = (total[key] ?? 0) + part[key];
  }
  total.failures.push(...part.failures);
  for (const warning of part.warnings) {
    if (total.warnings.length < MAX_WARNINGS) total.warnings.push(warning);
    else total.omittedWarnings++;
  }
}

/** A warning names its game's address and line, as the user has no file to look at. */
async function importGames(library: Library, name: string, games: OnlineGame[]): Promise<ImportReport> {
  const texts = games.map(({ pgn }) => `${pgn.trim().replace(/\r\n?/g, '\n')}\n\n`);
  const report = await library.importGames([{ text: texts.join(''), name }]);
  const firstLines = [1];
  for (const [index, text] of texts.slice(0, -1).entries())
    firstLines.push(firstLines[index] + text.split('\n').length - 1);
  for (const warning of report.warnings) {
    const index = firstLines.findLastIndex((line) => line <= warning.line);
    if (index >= 0) Object.assign(warning, { file: games[index].link, line: warning.line - firstLines[index] + 1 });
  }
  return report;
}

async function importFile(library: Library, { name, bytes }: NonNullable<Delivery['file']>): Promise<ImportReport> {
  const folder = await makeScratchFolder();
  const file = path.join(folder, 'download');
  try {
    await writeFile(file, bytes).catch((error: unknown) => Promise.reject(explainFileError(error, 'write', file)));
    const report = await library.importGames([{ path: file }]);
    for (const remark of [...report.warnings, ...report.failures]) {
      remark.file = remark.file.replace(file, name);
      remark.message = remark.message.replaceAll(file, name);
    }
    return report;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/**
 * Stores one source's deliveries in batches: first the games, then the cursor. So a kill in between leaves no gap, and
 * the batch that then comes again is left out as duplicates.
 */
export class Receiver {
  private readonly library: Library;
  private readonly source: Source;
  private readonly report: ImportReport;
  private readonly variants = new Map<string, number>();
  private pending: Delivery[] = [];
  private characters = 0;
  private due = performance.now() + BATCH_MS;

  constructor(library: Library, source: Source, report: ImportReport) {
    this.library = library;
    this.source = source;
    this.report = report;
  }

  async add(delivery: Delivery): Promise<void> {
    this.pending.push(delivery);
    for (const { pgn } of delivery.games ?? []) this.characters += pgn.length;
    if (delivery.file || this.characters >= BATCH_CHARACTERS || performance.now() >= this.due) await this.store();
  }

  async finish(): Promise<void> {
    await this.store();
    for (const [variant, games] of this.variants) {
      const what = games === 1 ? `1 game of ${variant} was` : `${formatCount(games)} games of ${variant} were`;
      const message = `${what} skipped, because Motif reads only chess and Chess960.`;
      this.report.warnings.push({ file: formatSource(this.source), line: 0, message });
    }
  }

  private async store(): Promise<void> {
    const { library, source, report, pending } = this;
    if (pending.length === 0) return;
    this.pending = [];
    this.characters = 0;
    const began = performance.now();
    const name = formatSource(source);
    const before = report.imported;

    const games = pending.flatMap((delivery) => delivery.games ?? []).filter((game) => this.hasPgn(game));
    if (games.length > 0) addReport(report, await importGames(library, name, games));
    for (const { file, otherVariants = [], failure } of pending) {
      if (file) addReport(report, await importFile(library, file));
      if (failure) report.failures.push({ file: name, message: failure });
      for (const variant of otherVariants) this.variants.set(variant, (this.variants.get(variant) ?? 0) + 1);
      report.skipped += otherVariants.length;
    }

    if ('name' in source) updateAccount(library, source, ({ games }) => ({ games: games + report.imported - before }));
    const { cursor } = pending.findLast((delivery) => delivery.cursor !== undefined) ?? {};
    if (cursor !== undefined) setCursor(library, source, cursor);
    const now = performance.now();
    this.due = now + Math.max(BATCH_MS, (now - began) * WAIT_PER_IMPORT_TIME);
  }

  private hasPgn({ link, pgn }: OnlineGame): boolean {
    if (pgn.trim() !== '') return true;
    this.report.skipped++;
    this.report.warnings.push({ file: link, line: 0, message: 'The game was skipped, because the site sent no PGN.' });
    return false;
  }
}
