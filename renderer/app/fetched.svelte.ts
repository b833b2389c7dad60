import { messageOf } from '../ui/toasts.svelte.ts';

/** Holding a key down passes through many positions, and only the last is worth asking about. */
const SETTLE_MS = 50;

interface Fetched<Question, Answer> {
  /** The latest answer, which stays while the next is on its way. */
  latest?: { question: Question; answer: Answer };
  failure?: string;
  loading: boolean;
}

/** Asks again whenever the question changes, and cancels the older call. Call it as a component starts. */
export function fetched<Question, Answer>(
  questionNow: () => Question | undefined,
  ask: (question: Question, signal: AbortSignal) => Promise<Answer>,
): Fetched<Question, Answer> {
  let latest = $state.raw<{ question: Question; answer: Answer }>();
  let failure = $state<string>();
  let loading = $state(false);

  async function load(question: Question, signal: AbortSignal): Promise<void> {
    try {
      latest = { question, answer: await ask(question, signal) };
      failure = undefined;
    } catch (error) {
      if (signal.aborted) return;
      latest = undefined;
      failure = messageOf(error);
    }
    loading = false;
  }

  $effect(() => {
    const question = questionNow();
    loading = question !== undefined;
    if (question === undefined) {
      latest = failure = undefined;
      return;
    }
    const controller = new AbortController();
    const timer = setTimeout(() => void load(question, controller.signal), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });

  return {
    get latest() {
      return latest;
    },
    get failure() {
      return failure;
    },
    get loading() {
      return loading;
    },
  };
}
