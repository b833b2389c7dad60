export interface Job {
  signal: AbortSignal;
  cancel(): void;
  end(): void;
}

/** The calls under way. Electron never fires `request.signal`, so each has a signal of our own. */
export class Jobs {
  private readonly running = new Map<Job, { name: string | null; ended: Promise<void> }>();

  start(name: string | null): Job {
    const controller = new AbortController();
    let resolve: () => void;
    const ended = new Promise<void>((settle) => (resolve = settle));
    const job: Job = {
      signal: controller.signal,
      cancel: () => controller.abort(),
      end: () => {
        this.running.delete(job);
        resolve();
      },
    };
    this.running.set(job, { name, ended });
    return job;
  }

  cancel(name: string): void {
    for (const [job, entry] of this.running) if (entry.name === name) job.cancel();
  }

  /** Settles when all have ended. */
  async cancelAll(): Promise<void> {
    for (const job of this.running.keys()) job.cancel();
    await Promise.all([...this.running.values()].map(({ ended }) => ended));
  }
}
