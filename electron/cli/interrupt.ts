import { constants } from 'node:os';
import { CancelFlag } from '../../engine/threads/cancel.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How long work may take to wind down before the signal takes its ordinary course. */
const GRACE_MS = 5000;

let received: (typeof SIGNALS)[number] | undefined;

interface Interrupt {
  cancel: CancelFlag;
  signal: AbortSignal;
}

let watching: Interrupt | undefined;

/** From now on Ctrl+C asks the work to stop, which lets it finish its transaction or remove its half-written file. */
export function watchForInterrupt(): Interrupt {
  return (watching ??= listen());
}

function listen(): Interrupt {
  const cancel = new CancelFlag();
  const controller = new AbortController();
  for (const name of SIGNALS)
    process.on(name, () => {
      // Under the launcher one Ctrl+C arrives twice, so a repeat cannot mean "stop at once".
      if (received) return;
      received = name;
      cancel.cancel();
      controller.abort();
      setTimeout(() => process.removeAllListeners(name).kill(process.pid, name), GRACE_MS).unref();
    });
  return { cancel, signal: controller.signal };
}

/** The status by which shells know that a signal ended the command. */
export function interruptedStatus(): number | undefined {
  return received && 128 + constants.signals[received];
}
