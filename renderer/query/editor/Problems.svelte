<!-- @component What is wrong with the query, where, and the likely fix. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Diagnostic, Fix } from '../../../engine/cql/syntax/diagnostic.ts';
  import type { Span } from '../../../engine/cql/syntax/tree.ts';
  import Button from '../../ui/Button.svelte';
  import Prose from '../Prose.svelte';

  interface Props {
    diagnostics: readonly Diagnostic[];
    onselect: (span: Span) => void;
    onfix: (fix: Fix) => void;
  }

  const { diagnostics, onselect, onfix }: Props = $props();
  const ICONS = { error: CircleAlert, warning: TriangleAlert, notice: Info };
  const SEVERITIES = Object.keys(ICONS);

  const gravestFirst = $derived(
    diagnostics.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity)),
  );
</script>

<div aria-live="polite">
  {#if diagnostics.length > 0}
    <ul aria-label="Problems">
      {#each gravestFirst as { severity, span, line, column, message, fix }, index (index)}
        {@const Severity = ICONS[severity]}
        <li class={severity}>
          <span class="severity" role="img" aria-label={severity}><Severity size={15} /></span>
          <p class="spacer">
            <button type="button" onclick={() => onselect(span)}>Line {line}, column {column}</button>
            <Prose text={message} />
          </p>
          {#if fix}<Button onclick={() => onfix(fix)}><span><Prose text={fix.label} /></span></Button>{/if}
        </li>
      {/each}
    </ul>
  {/if}
</div>

<style>
  div {
    flex: none;
    max-height: 18vh;
    overflow: auto;
  }

  ul {
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 38px;
    padding: 4px 10px;
    background: var(--surface-sunken);
    --tone: var(--text-muted);
  }

  .error {
    background: var(--danger-soft);
    --tone: var(--danger);
  }

  .warning {
    background: var(--warning-soft);
    --tone: var(--warning);
  }

  .severity {
    display: flex;
    color: var(--tone);
  }

  p {
    overflow-wrap: anywhere;
  }

  p button {
    margin-right: 4px;
    color: var(--tone);
    font-weight: 600;
  }

  p button:hover {
    text-decoration: underline;
  }
</style>
