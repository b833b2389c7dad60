import { ApiError } from '../../electron/service/api.ts';

export interface ToastAction {
  label: string;
  run: () => unknown;
}

interface Toast {
  id: number;
  kind: 'notice' | 'error';
  message: string;
  actions: ToastAction[];
}

const NOTICE_MS = 4000;
const ACTION_MS = 15_000;
const MOST_SHOWN = 3;

class Toasts {
  shown = $state.raw<Toast[]>([]);
  #lastId = 0;

  add(toast: Omit<Toast, 'id'>): number {
    const id = ++this.#lastId;
    const others = this.shown.filter((other) => other.message !== toast.message);
    this.shown = [...others, { ...toast, id }].slice(-MOST_SHOWN);
    return id;
  }

  clear(): void {
    this.shown = [];
  }

  dismiss(id: number): void {
    this.shown = this.shown.filter((toast) => toast.id !== id);
  }
}

export const toasts = new Toasts();

/** Says briefly that something was done, with any follow-ups such as Undo. */
export function notify(message: string, ...actions: ToastAction[]): void {
  const id = toasts.add({ kind: 'notice', message, actions });
  setTimeout(() => toasts.dismiss(id), actions.length > 0 ? ACTION_MS : NOTICE_MS);
}

/** Stays until it is dismissed. */
export function warn(message: string, ...actions: ToastAction[]): void {
  toasts.add({ kind: 'error', message, actions });
}

/** As `notify`, for the end of work that the user may have walked away from. It stays until it is dismissed. */
export function report(message: string, ...actions: ToastAction[]): void {
  toasts.add({ kind: 'notice', message, actions });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Shows a failure until it is dismissed. Work that was cancelled is no failure. */
export function notifyError(error: unknown): void {
  if (error instanceof ApiError && error.failure.kind === 'cancelled') return;
  warn(messageOf(error));
}

/** Runs something the user asked for, and shows its failure instead of throwing. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notifyError(error);
  }
}
