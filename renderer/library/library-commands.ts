import Archive from '@lucide/svelte/icons/archive';
import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
import Copy from '@lucide/svelte/icons/copy';
import FileUp from '@lucide/svelte/icons/file-up';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import Plus from '@lucide/svelte/icons/plus';
import ShieldCheck from '@lucide/svelte/icons/shield-check';
import Trash from '@lucide/svelte/icons/trash-2';
import type { Command } from '../app/commands.svelte.ts';
import { desktop } from '../app/service.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { library } from '../state/library.svelte.ts';
import { importGames, pickGameFiles, pickGameFolder } from './import/importing.ts';
import { chooseLibrary, createLibrary, createLibraryElsewhere, forgetRecentLibraries } from './libraries.ts';
import { backUpLibrary, checkLibrary, findDuplicates, rebuildIndex, restoreLibrary } from './upkeep/upkeep.ts';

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
  { id: 'library.new', title: 'New library…', icon: Plus, run: createLibrary },
  ...(desktop
    ? [{ id: 'library.newElsewhere', title: 'New library in another folder…', run: createLibraryElsewhere }]
    : []),
  { id: 'library.open', title: 'Open library…', icon: FolderOpen, run: chooseLibrary },
  { id: 'library.forget', title: 'Clear the recent libraries', run: forgetRecentLibraries },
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
  { id: 'library.rebuildIndex', title: 'Rebuild the index', enabled: isWritable, run: rebuildIndex },
];

export const libraryCommands = commands.map((command): Command => ({ ...command, group: 'Library' }));
