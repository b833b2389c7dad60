export interface TaskProgress {
  /** From 0 to 1; left out when the end is not known. */
  fraction?: number;
  detail?: string;
}

/** Shaped like the options of a call to the service, so that it can be passed on as it is. */
interface TaskControls {
  signal: AbortSignal;
  onProgress: (progress: TaskProgress) => void;
}

class Task {
  readonly title: string;
  readonly cancellable: boolean;
  readonly controller = new AbortController();
  progress = $state.raw<TaskProgress>({});

  constructor(title: string, cancellable: boolean) {
    this.cancellable = cancellable;
    this.title = title;
  }
}

export const tasks = $state<Task[]>([]);

/** Shows a progress bar with a Cancel button for as long as the work takes. */
export async function runTask<T>(
  title: string,
  work: (controls: TaskControls) => Promise<T>,
  { cancellable = true } = {},
): Promise<T> {
  const task = new Task(title, cancellable);
  tasks.push(task);
  try {
    return await work({
      signal: task.controller.signal,
      onProgress: (progress) => (task.progress = progress),
    });
  } finally {
    tasks.splice(tasks.indexOf(task), 1);
  }
}
