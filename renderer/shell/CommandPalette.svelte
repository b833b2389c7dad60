<!-- @component Every command by name with its shortcut: the keyboard help and a way to run them. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { allCommands, isEnabled, runCommand, type Command } from '../app/commands.svelte.ts';
  import { describeShortcut } from '../app/keys.ts';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { stepIndex } from '../ui/step-index.ts';

  const { onclose }: { onclose: () => void } = $props();
  const prefix = $props.id();

  let text = $state('');
  let active = $state(0);

  const words = $derived(text.toLowerCase().split(/\s+/));
  const found = $derived(
    allCommands().filter(({ group, title }) => words.every((word) => `${group} ${title}`.toLowerCase().includes(word))),
  );

  async function choose(command: Command | undefined): Promise<void> {
    if (!command || !isEnabled(command)) return;
    onclose();
    await tick();
    runCommand(command.id);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      event.preventDefault();
      void choose(found.at(active));
    } else if (event.key.startsWith('Arrow')) {
      active = stepIndex(event, active, found.length, 'vertical') ?? active;
      document.getElementById(`${prefix}-${active}`)?.scrollIntoView({ block: 'nearest' });
    }
  }
</script>

<Dialog title="Commands and shortcuts" width={540} height={560} {onclose}>
  <input
    role="combobox"
    aria-label="Find a command"
    aria-expanded={found.length > 0}
    aria-controls="{prefix}-list"
    aria-activedescendant={found.length > 0 ? `${prefix}-${active}` : undefined}
    placeholder="Type what you want to do"
    data-autofocus
    bind:value={text}
    oninput={() => (active = 0)}
    {onkeydown}
  />
  <div id="{prefix}-list" role="listbox" aria-label="Commands" hidden={found.length === 0}>
    {#each found as command, index (command.id)}
      {#if command.group !== found[index - 1]?.group}
        <p class="muted" aria-hidden="true">{command.group}</p>
      {/if}
      <button
        type="button"
        role="option"
        id="{prefix}-{index}"
        tabindex="-1"
        aria-selected={index === active}
        disabled={!isEnabled(command)}
        onclick={() => choose(command)}
      >
        <span class="spacer truncate">{command.title}</span>
        {#each command.keys ?? [] as shortcut (shortcut)}
          <kbd>{describeShortcut(shortcut)}</kbd>
        {/each}
      </button>
    {/each}
  </div>
  {#if found.length === 0}<EmptyState title="No command has that name" />{/if}
</Dialog>

<style>
  [role='listbox'] {
    margin: 0 -8px -8px;
    overflow-y: auto;
  }

  p {
    padding: 8px 8px 2px;
    font-size: var(--text-small);
    font-weight: 600;
  }

  button {
    display: flex;
    align-items: center;
    gap: 4px;
    width: 100%;
    height: var(--control-height);
    padding: 0 8px;
    border-radius: var(--radius);
    text-align: left;
    scroll-margin: 28px;
  }

  button:hover:enabled {
    background: var(--hover);
  }

  button[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
