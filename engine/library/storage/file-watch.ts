import { statSync, type BigIntStats } from 'node:fs';

const stat = (path: string): BigIntStats | undefined => statSync(path, { bigint: true, throwIfNoEntry: false });

/** Notices, at the cost of one `stat`, when the file at a path has been touched or another has been put there. */
export class FileWatch {
  isReplaced = false;
  /** How often the file has changed other than by a commit that was announced. */
  outsideChanges = 0;
  private readonly path: string;
  private known: BigIntStats | undefined;
  private isChangeExpected = false;

  constructor(path: string) {
    this.path = path;
    this.known = stat(path);
  }

  /** In milliseconds, as of the last look. */
  get modified(): number {
    return Number((this.known?.mtimeNs ?? 0n) / 1000n) / 1000;
  }

  /** Takes the file as it is now for the known one. */
  accept(): void {
    const now = stat(this.path);
    if (now?.ino === this.known?.ino) this.known = now;
  }

  expectChange(): void {
    this.isChangeExpected = true;
  }

  /** `isContinued` says whether changed contents still are the same library. One that is gone can still be read. */
  look(isContinued: () => boolean): void {
    const { known } = this;
    const now = stat(this.path);
    if (this.isReplaced || !now) return;
    if (now.ino !== known?.ino || now.dev !== known.dev) this.isReplaced = true;
    else if (now.mtimeNs !== known.mtimeNs || now.ctimeNs !== known.ctimeNs || now.size !== known.size) {
      this.isReplaced = !isContinued();
      if (!this.isChangeExpected) this.outsideChanges++;
      this.isChangeExpected = false;
      this.known = now;
    }
  }
}
