import Archive from '@lucide/svelte/icons/archive';
import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
import Copy from '@lucide/svelte/icons/copy';
import FileUp from '@lucide/svelte/icons/file-up';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import Globe from '@lucide/svelte/icons/globe';
import Plus from '@lucide/svelte/icons/plus';
import ShieldCheck from '@lucide/svelte/icons/shield-check';
import Shrink from '@lucide/svelte/icons/shrink';
import Trash from '@lucide/svelte/icons/trash-2';
import Users from '@lucide/svelte/icons/users';
import type { Command } from '../app/commands.svelte.ts';
import { desktop } from '../app/service.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { library } from '../state/library.svelte.ts';
import { fetchGames } from './accounts/fetching.ts';
import { importGames, pickGameFiles, pickGameFolder } from './import/importing.ts';
import {
  chooseLibrary,
  createLibrary,
  createLibraryElsewhere,
  forgetRecentLibraries,
  salvageLibrary,
} from './libraries.ts';
import {
  backUpLibrary,
  checkLibrary,
  compactLibrary,
  findDuplicates,
  rebuildIndex,
  restoreLibrary,
} from './upkeep/upkeep.ts';

const isOpen = (): boolean => library.info !== undefined;
const isWritable = (): boolean => library.writable;

const commands: Omit<Command, 'group'>[] = [
  {
    id: 'games.import',
    title: 'Import games…',
    keys: ['Mod+O'],
    icon: FileUp,
    enabled: isWritable,
    run: () => dialogs.open({ kind: 'import' }),
  },
  {
    id: 'games.importFiles',
    title: 'Import files…',
    enabled: isWritable,
    run: async () => importGames(await pickGameFiles()),
  },
  {
    id: 'games.importFolder',
    title: 'Import a folder…',
    enabled: isWritable,
    run: async () => importGames(await pickGameFolder()),
  },
  {
    id: 'accounts.show',
    title: 'Online accounts…',
    icon: Globe,
    enabled: isWritable,
    run: () => dialogs.open({ kind: 'import', tab: 'accounts' }),
  },
  {
    id: 'accounts.fetch',
    title: 'Fetch the accounts’ new games',
    enabled: () => isWritable() && library.accounts.length > 0,
    run: () => fetchGames(),
  },
  { id: 'library.new', title: 'New library…', icon: Plus, run: createLibrary },
  ...(desktop
    ? [{ id: 'library.newElsewhere', title: 'New library in another folder…', run: createLibraryElsewhere }]
    : []),
  { id: 'library.open', title: 'Open library…', icon: FolderOpen, run: chooseLibrary },
  { id: 'library.forget', title: 'Clear the recent libraries', run: forgetRecentLibraries },
  {
    id: 'games.names',
    title: 'Players and names…',
    icon: Users,
    enabled: isOpen,
    run: () => dialogs.open({ kind: 'names' }),
  },
  { id: 'games.duplicates', title: 'Find duplicates', icon: Copy, enabled: isOpen, run: findDuplicates },
  {
    id: 'games.deleted',
    title: 'Deleted games',
    icon: Trash,
    enabled: isOpen,
    run: () => dialogs.open({ kind: 'deleted' }),
  },
  { id: 'library.backup', title: 'Back up…', icon: Archive, enabled: isOpen, run: backUpLibrary },
  { id: 'library.restore', title: 'Restore a backup…', icon: ArchiveRestore, run: restoreLibrary },
  { id: 'library.check', title: 'Check the library', icon: ShieldCheck, enabled: isOpen, run: checkLibrary },
  { id: 'library.compact', title: 'Compact…', icon: Shrink, enabled: isWritable, run: compactLibrary },
  { id: 'library.salvage', title: 'Salvage the games into a new library', run: () => salvageLibrary() },
  { id: 'library.rebuildIndex', title: 'Rebuild the index', enabled: isWritable, run: rebuildIndex },
];

export const libraryCommands = commands.map((command): Command => ({ ...command, group: 'Library' }));
