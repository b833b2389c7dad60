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

  readonly info = $derived(this.status?.library ?? undefined);
  readonly path = $derived(this.info?.path);
  readonly writable = $derived(this.info !== undefined && !this.info.readOnly);

  /** To be called after every write. */
  async changed(): Promise<void> {
    const status = await service.call('status', {});
    const collections = await collectionsOf(status);
    this.adopt(status, collections);
  }

  adopt(status: Status, collections: Collection[]): void {
    this.status = status;
    this.collections = collections;
    this.revision++;
  }

  collectionName(id: number): string | undefined {
    return this.collections.find((collection) => collection.id === id)?.name;
  }
}

export async function collectionsOf(status: Status): Promise<Collection[]> {
  return status.library ? service.call('collections.list', {}) : [];
}

export const library = new LibraryState();
