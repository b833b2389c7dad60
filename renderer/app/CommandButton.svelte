<!-- @component A quiet button for a command, whose tooltip tells the shortcut. Without children it shows only its icon. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import type { Icon } from '../ui/icon.ts';
  import { commandItem } from './commands.svelte.ts';

  const { id, icon, pressed, children }: { id: string; icon: Icon; pressed?: boolean; children?: Snippet } = $props();
  const { label, hint, disabled, run } = $derived(commandItem(id));
</script>

<Button
  variant="quiet"
  {icon}
  {pressed}
  {disabled}
  {children}
  label={children ? undefined : label}
  title={hint ? `${label} (${hint})` : label}
  onclick={run}
/>
