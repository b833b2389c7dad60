export class CancelledError extends Error {
  override name = 'CancelledError';

  constructor() {
    super('Cancelled');
  }
}

/** A flag in shared memory, so that a thread that is too busy to read messages can still be stopped. */
export class CancelFlag {
  /** Post this to another thread, and make a flag of it there. */
  readonly buffer: SharedArrayBuffer;
  private readonly cell: Int32Array;

  constructor(buffer = new SharedArrayBuffer(4)) {
    this.buffer = buffer;
    this.cell = new Int32Array(buffer);
  }

  get cancelled(): boolean {
    return Atomics.load(this.cell, 0) !== 0;
  }

  cancel(): void {
    Atomics.store(this.cell, 0, 1);
  }

  throwIfCancelled(): void {
    if (this.cancelled) throw new CancelledError();
  }
}
