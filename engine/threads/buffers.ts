// Touching fresh memory takes longer than most work on it, and buffers that are left to the collector set off full
// collections. So large ones are freed at once, or used again.
import { isMarkedAsUntransferable } from 'node:worker_threads';

/** Frees the whole buffer of bytes that nothing refers to any more, unless Node has pooled it. */
export function release({ buffer }: ArrayBufferView): void {
  if (!isMarkedAsUntransferable(buffer)) (buffer as ArrayBuffer).transfer(0);
}

/** Buffers that have served, for work that needs many of one size. */
export class SpareBuffers {
  private readonly buffers: ArrayBuffer[] = [];
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  give(buffer: ArrayBuffer): void {
    if (this.buffers.push(buffer) > this.most) this.buffers.shift()?.transfer(0);
  }

  /** It may hold anything. */
  take(bytes: number): Buffer<ArrayBuffer> {
    for (let spare; (spare = this.buffers.pop()); spare.transfer(0)) {
      if (spare.byteLength === bytes) return Buffer.from(spare);
    }
    return Buffer.allocUnsafeSlow(bytes);
  }
}
