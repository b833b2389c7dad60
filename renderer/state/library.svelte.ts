import type { Collection, Status } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';

/** The open library, as the service last described it. */
class LibraryState {
  status = $state.raw<Status>();
  collections = $state.raw<Collection[]>([]);
  /** Grows whenever games or collections have changed, so that what shows them loads again. */
  revision = $state(0);
  /** Grows whenever a library is opened, even the same one from a backup. */
  visit = $state(0);
  /** Called when another browser tab has made the service open another library. */
  onReplaced?: (status: Status) => Promise<void>;

  readonly info = $derived(this.status?.library ?? undefined);
  readonly path = $derived(this.info?.path);
  readonly writable = $derived(this.info !== undefined && !this.info.readOnly);

  /** To be called after every write. */
  changed(): Promise<void> {
    return this.#refresh(true);
  }

  /** Notices what another program, such as `motif import`, has written meanwhile. */
  catchUp(): Promise<void> {
    return this.#refresh(false);
  }

  adopt(status: Status, collections: Collection[]): void {
    this.status = status;
    this.collections = collections;
    this.revision++;
  }

  collectionName(id: number): string | undefined {
    return this.collections.find((collection) => collection.id === id)?.name;
  }

  async #refresh(surely: boolean): Promise<void> {
    const { visit } = this;
    const status = await service.call('status', {});
    if (visit !== this.visit) return;
    if (status.library?.path !== this.path) return this.onReplaced?.(status);
    if (!surely && status.library?.revision === this.info?.revision) return;
    const collections = await collectionsOf(status);
    if (visit === this.visit) this.adopt(status, collections);
  }
}

export async function collectionsOf(status: Status): Promise<Collection[]> {
  return status.library ? service.call('collections.list', {}) : [];
}

export const library = new LibraryState();
