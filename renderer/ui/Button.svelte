<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'plain' | 'primary' | 'quiet' | 'danger';
    icon?: Icon;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
    pressed?: boolean;
  }

  const { variant = 'plain', icon: Glyph, label, pressed, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  aria-pressed={pressed}
  {...rest}
  class={[variant, { square: !children }]}
>
  {#if Glyph}<Glyph size={16} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 10px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }

  .square {
    width: var(--control-height);
    padding: 0;
  }

  .plain {
    border-color: var(--border-strong);
    background: var(--surface);
    color: var(--text);
  }

  .quiet {
    color: var(--text-muted);
  }

  :is(.plain, .quiet):where(:hover:enabled) {
    background: var(--hover);
    color: var(--text);
  }

  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }

  .primary:hover:enabled {
    background: var(--accent-hover);
  }

  .danger {
    background: var(--danger);
    color: var(--on-accent);
  }

  button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
