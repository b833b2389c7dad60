import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import History from '@lucide/svelte/icons/history';
import Save from '@lucide/svelte/icons/save';
import type { Command } from '../app/commands.svelte.ts';
import { deliver, pickDestination, pickFile } from '../app/host-files.ts';
import { service, showNotices } from '../app/service.ts';
import { notation } from '../state/notation.ts';
import { runQuery, switchNotation } from '../state/run-query.ts';
import { search } from '../state/search.svelte.ts';
import { words } from '../state/words.svelte.ts';
import { askConfirmation, askText } from '../ui/questions.svelte.ts';
import { notify } from '../ui/toasts.svelte.ts';

export type QueryDialog = 'themes' | 'composer' | 'saved' | 'history' | 'reference';

/** A query that opens with a comment has named itself. */
function suggestedName(): string {
  if (words.active) return words.text.trim().slice(0, 50);
  return /^\s*\/\/ *([^\n.:]{1,50})(?:[\n.:]|$)/.exec(search.text)?.[1].trim() ?? '';
}

async function saveQuery(): Promise<void> {
  const { text } = search;
  const name = await askText({ title: 'Save the query', label: 'Name', value: suggestedName(), confirm: 'Save' });
  if (name === undefined) return;
  const earlier = (await service.call('queries.list', {})).find((saved) => saved.name === name);
  await showNotices();
  const question = {
    title: 'Replace the saved query?',
    text: `Another query is saved as “${name}”.`,
    confirm: 'Replace',
  };
  if (earlier && earlier.text !== text && !(await askConfirmation(question))) return;
  await service.call('queries.save', { name, text });
  notify(`Saved as “${name}”`);
}

async function openFile(): Promise<void> {
  const file = await pickFile('query', 'Open a query');
  if (file) runQuery((await service.call('queryFile.read', { file })).text);
}

async function saveFile(): Promise<void> {
  const { text } = search;
  const to = await pickDestination('query', 'Save the query', `${suggestedName() || 'query'}.cql`);
  if (!to) return;
  const saved = await service.call('queryFile.write', { text, to });
  deliver(saved);
  notify(`Saved ${saved.name}`);
}

export function queryCommands(pane: {
  focusWords: () => void;
  focus: () => void;
  show: (dialog: QueryDialog) => void;
}): Command[] {
  const hasText = (): boolean => search.text.trim() !== '';
  const commands: Omit<Command, 'group'>[] = [
    { id: 'words.focus', title: 'Search in chess words', keys: ['Mod+F', '/'], run: pane.focusWords },
    { id: 'query.focus', title: 'Go to the query', keys: ['Mod+L', 'Q'], run: pane.focus },
    {
      id: 'query.run',
      title: 'Search and show the first match',
      keys: ['Mod+Enter'],
      enabled: hasText,
      run: () => search.again(),
    },
    { id: 'query.themes', title: 'Themes…', keys: ['Mod+G'], run: () => pane.show('themes') },
    { id: 'query.compose', title: 'Draw a query…', keys: ['Mod+D'], run: () => pane.show('composer') },
    { id: 'query.saved', title: 'Saved queries…', run: () => pane.show('saved') },
    { id: 'query.history', icon: History, title: 'Earlier queries…', run: () => pane.show('history') },
    {
      id: 'query.keep',
      icon: BookmarkPlus,
      title: 'Save the query…',
      keys: ['Mod+S'],
      enabled: hasText,
      run: saveQuery,
    },
    { id: 'query.open', icon: FolderOpen, title: 'Open a .cql file…', run: openFile },
    {
      id: 'query.save',
      icon: Save,
      title: 'Save as a .cql file…',
      keys: ['Mod+Shift+S'],
      enabled: hasText,
      run: saveFile,
    },
    {
      id: 'query.notation',
      title: 'Switch between ASCII and Unicode',
      run: () => switchNotation(notation.current === 'ascii' ? 'unicode' : 'ascii'),
    },
    { id: 'query.reference', title: 'Look up a filter…', keys: ['F1'], run: () => pane.show('reference') },
  ];
  return commands.map((command) => ({ ...command, group: 'Query' }));
}
