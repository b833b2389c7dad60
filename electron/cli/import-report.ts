import type { ImportReport } from '../../engine/library/types.ts';
import { count, print, printError } from './terminal.ts';

function jsonOf({ imported, duplicates, skipped, completed, deleted, guidingTexts, warnings }: ImportReport): string {
  const rarer = { ...(completed > 0 && { completed }), ...(deleted + guidingTexts > 0 && { deleted, guidingTexts }) };
  return JSON.stringify({ imported, duplicates, skipped, ...rarer, warnings });
}

function summaryOf({ imported, duplicates, skipped, completed, deleted, guidingTexts }: ImportReport): string {
  const lines = [
    `${count(imported, 'game')} imported, ${count(duplicates, 'duplicate')} left out, ${count(skipped, 'game')} skipped`,
    completed > 0 && `${count(completed, 'stored game')} completed from a duplicate`,
    deleted > 0 && `${count(deleted, 'game')} left out as marked deleted`,
    guidingTexts > 0 && `${count(guidingTexts, 'guiding text')} left out`,
  ];
  return lines.filter(Boolean).join('\n');
}

/** For the commands `import` and `fetch`. Resolves to the exit status. */
export async function printReport(report: ImportReport, command: string, json = false): Promise<number> {
  for (const { file, line, message } of json ? [] : report.warnings) {
    printError(`${file}${line > 0 ? `:${line}` : ''}: ${message}`);
  }
  await print(json ? jsonOf(report) : summaryOf(report));
  if (report.omittedWarnings > 0) printError(`motif: ${count(report.omittedWarnings, 'more warning')} not shown`);
  for (const { message } of report.failures) printError(`motif: ${message}`);
  if (report.cancelled) printError(`motif: interrupted. The games so far are kept; ${command} again to add the rest.`);
  return report.failures.length > 0 ? 1 : 0;
}
