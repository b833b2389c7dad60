import type { ImportReport } from '../../../electron/service/api.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { library } from '../../state/library.svelte.ts';

const COUNTS = [
  'imported',
  'duplicates',
  'skipped',
  'completed',
  'deleted',
  'guidingTexts',
  'omittedWarnings',
] as const;

function merged(earlier: ImportReport, later: ImportReport): ImportReport {
  return {
    ...(earlier.imported > 0 ? earlier : later),
    ...Object.fromEntries(COUNTS.map((count) => [count, earlier[count] + later[count]])),
    warnings: [...earlier.warnings, ...later.warnings],
    failures: [...earlier.failures, ...later.failures],
    cancelled: earlier.cancelled || later.cancelled,
  };
}

/** A report that is still showing is added to, so that none of its failures is lost. */
export function showReport(report: ImportReport): void {
  const shown = dialogs.current;
  dialogs.open({
    kind: 'importReport',
    report: shown?.kind === 'importReport' ? merged(shown.report, report) : report,
  });
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Imports run one after another, each into the library that was open when it was asked for. */
export function inTurn(work: (requireSameLibrary: () => void) => Promise<void>): Promise<void> {
  const { visit } = library;
  const requireSameLibrary = (): void => {
    if (library.visit !== visit) throw new Error('Nothing was imported, because another library was opened meanwhile.');
  };
  const turn = lastTurn.then(() => work(requireSameLibrary)).finally(() => library.changed());
  lastTurn = turn.catch(() => {});
  return turn;
}
