<!-- @component Accounts for every game of an import. -->
<script lang="ts">
  import type { ImportReport } from '../../../electron/service/api.ts';
  import { nameOf } from '../../app/host-files.ts';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { download } from '../../ui/files.ts';
  import { countOf, formatNumber } from '../../ui/format.ts';
  import { showGame } from '../show-game.ts';

  const { report, onclose }: { report: ImportReport; onclose: () => void } = $props();
  const MOST_LISTED = 200;

  const counts = $derived([
    { label: 'Games read', count: report.imported + report.duplicates + report.skipped },
    { label: 'Imported', count: report.imported, tone: 'good' },
    { label: 'Duplicates', count: report.duplicates },
    { label: 'Skipped', count: report.skipped, tone: 'danger' },
  ]);
  const leftOut = $derived(
    [
      report.deleted > 0 && `${countOf(report.deleted, 'game')} marked as deleted`,
      report.guidingTexts > 0 && countOf(report.guidingTexts, 'guiding text'),
    ]
      .filter(Boolean)
      .join(' and '),
  );
  const warningCount = $derived(report.warnings.length + report.omittedWarnings);

  /** In a database the number is the game's, which the message gives. */
  function placeOf(file: string, line: number): string {
    return line > 0 && !/\.(cb[hv]|si\d)$/i.test(file) ? `${nameOf(file)}, line ${line}` : nameOf(file);
  }

  function saveWarnings(): void {
    const lines = report.warnings.map(
      ({ file, line, message }) => `${file}${line > 0 ? `:${line}` : ''}: ${message}\n`,
    );
    download('Import warnings.txt', new Blob(lines, { type: 'text/plain' }));
  }

  function showImported(): void {
    showGame(report.firstId);
    onclose();
  }
</script>

<Dialog title="Import report" width={600} {onclose}>
  <dl>
    {#each counts as { label, count, tone } (label)}
      <div>
        <dt class="muted">{label}</dt>
        <dd class={count > 0 ? tone : undefined}>{formatNumber(count)}</dd>
      </div>
    {/each}
  </dl>
  {#if report.cancelled}
    <Banner
      tone="warning"
      text="The import was cancelled. These games stay, and importing or fetching again adds the rest."
    />
  {/if}
  {#each report.failures as { message }, index (index)}<Banner tone="danger" text={message} />{/each}
  {#if report.duplicates > 0}
    <p class="muted">Duplicates were left out, because the library has those games with all their annotations.</p>
  {/if}
  {#if report.completed > 0}
    <p class="muted">
      They added a result, a rating, a fuller date or the like to {countOf(report.completed, 'stored game')}.
    </p>
  {/if}
  {#if leftOut}<p class="muted">Not read from the database: {leftOut}.</p>{/if}
  {#if warningCount > 0}
    <h3>
      {countOf(warningCount, 'warning')}
      {#if warningCount > MOST_LISTED}<span class="muted">· the first {MOST_LISTED} are listed</span>{/if}
    </h3>
    <!-- A list that scrolls must take the focus, or the keyboard cannot scroll it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <ul aria-label="Warnings" tabindex="0">
      {#each report.warnings.slice(0, MOST_LISTED) as { file, line, message }, index (index)}
        <li><span class="muted" title={file}>{placeOf(file, line)}:</span> {message}</li>
      {/each}
    </ul>
  {/if}
  {#snippet footer()}
    {#if warningCount > 0}<Button onclick={saveWarnings}>Save the warnings</Button>{/if}
    <span class="spacer"></span>
    {#if report.imported > 0}<Button onclick={showImported}>Show the new games</Button>{/if}
    <Button variant="primary" data-autofocus onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 8px;
    margin: 0;
  }

  dl div {
    padding: 10px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  dd {
    margin: 0;
    font-size: 20px;
    font-weight: 600;
  }

  .good {
    color: var(--good);
  }

  .danger {
    color: var(--danger);
  }

  ul {
    flex: none;
    max-height: 220px;
    margin: -6px 0 0;
    padding: 4px 10px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    list-style: none;
    overflow-wrap: anywhere;
  }

  li {
    padding: 3px 0;
  }
</style>
