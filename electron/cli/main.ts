import { CancelledError } from '../../engine/threads/cancel.ts';
import { UserError } from '../../engine/user-error.ts';
import { dispatch } from './dispatch.ts';
import { interruptedStatus } from './interrupt.ts';
import { clearProgress, printError } from './terminal.ts';

function report(error: unknown): number {
  const message = error instanceof Error ? error.message : String(error);
  const fromSystem = error instanceof Error && 'syscall' in error;
  if (error instanceof CancelledError) printError('motif: interrupted');
  // A fault in a query begins with its file, line and column, where editors look for them.
  else if (error instanceof UserError && error.name === 'QueryFault') printError(message);
  else if (error instanceof UserError || fromSystem) printError(`motif: ${message}`);
  else if (process.env.MOTIF_DEBUG) console.error(error);
  else printError(`motif: internal error: ${message}\nSet MOTIF_DEBUG=1 to see where it happened.`);
  return 1;
}

process.on('uncaughtException', (error) => process.exit(report(error)));
// A failed write is reported to its caller, so the streams' own events have nothing to add.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const status = await dispatch(process.argv.slice(2)).catch(report);
clearProgress();
process.exitCode = interruptedStatus() ?? status;
