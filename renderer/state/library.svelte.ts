import type { Account, Collection, Status } from '../../electron/service/api.ts';
import { failureOf, service } from '../app/service.ts';

interface Contents {
  collections: Collection[];
  accounts: Account[];
  ownNames: string[];
}

/** The open library, as the service last described it. */
class LibraryState {
  status = $state.raw<Status>();
  collections = $state.raw<Collection[]>([]);
  accounts = $state.raw<Account[]>([]);
  /** The names and accounts that the user has marked as their own. */
  ownNames = $state.raw<string[]>([]);
  /** What a call found to be damaged in the open library. */
  damage = $state<string>();
  /** Grows whenever games or collections have changed, so that what shows them loads again. */
  revision = $state(0);
  /** Grows whenever a library is opened, even the same one from a backup. */
  visit = $state(0);
  /** The service may have another library open already, in which this one's ids mean other games. */
  switching = false;
  /** Called when another window has opened another library, or another file has taken this one's place. */
  onReplaced?: (status: Status) => Promise<void>;
  /** Opens a library again for a game of it that is not saved yet. */
  reopen?: (path: string) => Promise<void>;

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

  adopt(status: Status, { collections, accounts, ownNames }: Contents): void {
    this.status = status;
    this.collections = collections;
    this.accounts = accounts;
    this.ownNames = ownNames;
    this.revision++;
  }

  isOwn(name: string): boolean {
    return this.ownNames.some((own) => own.toLowerCase() === name.toLowerCase());
  }

  async setOwn(name: string, own: boolean): Promise<void> {
    await service.call('ownNames.set', { name, own });
    await this.changed();
  }

  collectionName(id: number): string | undefined {
    return this.collections.find((collection) => collection.id === id)?.name;
  }

  async #refresh(surely: boolean): Promise<void> {
    const { visit } = this;
    const status = await service.call('status', {});
    if (visit !== this.visit) return;
    if (status.library?.visit !== this.info?.visit) return this.onReplaced?.(status);
    if (!surely && status.library?.revision === this.info?.revision) return;
    const contents = await contentsOf(status);
    if (visit === this.visit) this.adopt(status, contents);
  }
}

/** A part that is damaged is left empty, so that the window can still show the rest and offer a salvage. */
export async function contentsOf(status: Status): Promise<Contents> {
  const unlessDamaged = (error: unknown): never[] => {
    if (failureOf(error).code !== 'damaged') throw error;
    return [];
  };
  if (!status.library) return { collections: [], accounts: [], ownNames: [] };
  const [collections, accounts, ownNames] = await Promise.all([
    service.call('collections.list', {}).catch(unlessDamaged),
    service.call('accounts.list', {}).catch(unlessDamaged),
    service.call('ownNames.list', {}).catch(unlessDamaged),
  ]);
  return { collections, accounts, ownNames };
}

export const library = new LibraryState();
