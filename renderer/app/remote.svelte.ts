import { failureOf } from './service.ts';

interface Remote<T> {
  /** The latest answer, which stays while a newer one is on its way. */
  value?: T;
  error?: string;
}

/**
 * An answer of the service that is asked for again whenever something that `load` reads changes.
 * Call it as a component starts.
 */
export function remote<T>(load: (signal: AbortSignal) => Promise<T> | undefined): Readonly<Remote<T>> {
  let state = $state.raw<Remote<T>>({});
  $effect(() => {
    const controller = new AbortController();
    const settle = (outcome: Remote<T>): void => {
      if (!controller.signal.aborted) state = outcome;
    };
    load(controller.signal)?.then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error: failureOf(error).message }),
    );
    return () => controller.abort();
  });
  return {
    get value() {
      return state.value;
    },
    get error() {
      return state.error;
    },
  };
}
