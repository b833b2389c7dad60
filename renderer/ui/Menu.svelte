<!-- @component A button that drops a menu. Without `children` it shows only its icon. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { tick, type Snippet } from 'svelte';
  import Button from './Button.svelte';
  import type { Icon } from './icon.ts';
  import type { MenuEntry, MenuItem } from './menu.ts';
  import { stepIndex } from './step-index.ts';
  import { attempt } from './toasts.svelte.ts';

  interface Props {
    label: string;
    items: readonly MenuEntry[];
    icon?: Icon;
    variant?: 'plain' | 'quiet';
    disabled?: boolean;
    children?: Snippet;
  }

  const { label, items, icon, variant = 'quiet', disabled, children }: Props = $props();
  const id = $props.id();
  const MARGIN = 8;

  let menu: HTMLElement;
  let open = $state(false);

  function choices(): HTMLElement[] {
    return [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  }

  async function ontoggle(event: ToggleEvent): Promise<void> {
    open = event.newState === 'open';
    if (!open) return;
    await tick();
    // What the menu belongs to may have gone meanwhile.
    if (!menu) return;
    const button = (menu.previousElementSibling ?? menu).getBoundingClientRect();
    const left = Math.min(button.left, innerWidth - menu.offsetWidth - MARGIN);
    const top = Math.min(button.bottom + 4, innerHeight - menu.offsetHeight - MARGIN);
    menu.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
    choices().at(0)?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Tab') menu.hidePopover();
    const all = choices();
    const at = all.findIndex((choice) => choice === document.activeElement);
    const next = stepIndex(event, at, all.length, 'vertical');
    if (next !== undefined) all[next].focus();
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    void attempt(item.run);
  }
</script>

{#snippet caption()}
  {@render children?.()}
  <ChevronDown size={14} />
{/snippet}

<Button
  {variant}
  {icon}
  {disabled}
  label={children ? undefined : label}
  title={label}
  aria-haspopup="menu"
  aria-expanded={open}
  popovertarget={id}
  children={children && caption}
/>
<div
  {id}
  bind:this={menu}
  popover="auto"
  role="menu"
  aria-label={label}
  tabindex="-1"
  class:open
  {ontoggle}
  {onkeydown}
>
  {#each open ? items : [] as item, index (index)}
    {#if item === 'separator'}
      <hr />
    {:else}
      {@const Glyph = item.checked ? Check : item.icon}
      <button
        type="button"
        role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
        aria-checked={item.checked}
        disabled={item.disabled}
        onclick={() => choose(item)}
      >
        <span class="glyph muted">
          {#if Glyph}<Glyph size={15} />{/if}
        </span>
        <span class="spacer truncate">{item.label}</span>
        {#if item.hint}<span class="hint muted" aria-hidden="true">{item.hint}</span>{/if}
      </button>
    {/if}
  {/each}
</div>

<style>
  [role='menu'] {
    inset: 0 auto auto 0;
    min-width: 190px;
    max-width: 380px;
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface-raised);
    color: var(--text);
    box-shadow: var(--shadow);
    font-weight: 400;
  }

  [role='menu']:not(.open) {
    visibility: hidden;
  }

  button {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    height: var(--control-height);
    padding: 0 10px 0 8px;
    border-radius: var(--radius);
    text-align: left;
    outline-offset: -2px;
  }

  button:is(:hover:enabled, :focus-visible) {
    background: var(--hover);
  }

  .glyph {
    display: flex;
    flex: 0 0 15px;
  }

  .hint {
    padding-left: 16px;
    font-size: var(--text-small);
  }

  hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
