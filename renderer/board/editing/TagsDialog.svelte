<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { setTags } from '../../chess/game/edits.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { formatResult } from '../../ui/format.ts';
  import { faultInForm, formOf, tagsOf } from './tags.ts';

  const { onclose }: { onclose: () => void } = $props();
  const formId = $props.id();

  const FIELDS = [
    { name: 'White', label: 'White', columns: 3, placeholder: 'Surname, first name' },
    { name: 'WhiteElo', label: 'White’s rating', columns: 1 },
    { name: 'Black', label: 'Black', columns: 3, placeholder: 'Surname, first name' },
    { name: 'BlackElo', label: 'Black’s rating', columns: 1 },
    { name: 'Event', label: 'Event', columns: 2 },
    { name: 'Site', label: 'Site', columns: 2 },
    { name: 'Date', label: 'Date', columns: 1, placeholder: 'yyyy.mm.dd' },
    { name: 'Round', label: 'Round', columns: 1 },
    { name: 'ECO', label: 'Opening code', columns: 1 },
  ];

  const form = $state(formOf(replay.tree.tags));
  let fault = $state<string>();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const { tree } = replay;
    fault = faultInForm(form, tree.tags);
    if (fault) return;
    const tags = tagsOf(form, tree.tags);
    if (JSON.stringify(tags) !== JSON.stringify(tree.tags)) replay.edit(setTags(tree, tags));
    onclose();
  }
</script>

<Dialog title="Tags" width={560} {onclose}>
  <form id={formId} {onsubmit}>
    {#each FIELDS as { name, label, columns, placeholder } (name)}
      <label class="field" style:grid-column="span {columns}">
        {label}
        <input bind:value={form.common[name]} {placeholder} data-autofocus={name === 'White' || undefined} />
      </label>
    {/each}
    <label class="field">
      Result
      <select bind:value={form.common.Result}>
        <option value="">Unfinished</option>
        {#each ['1-0', '1/2-1/2', '0-1'] as result (result)}
          <option value={result}>{formatResult(result)}</option>
        {/each}
      </select>
    </label>
    {#each form.others as tag, index (tag)}
      <input aria-label="Name of tag {index + 1}" placeholder="Name" bind:value={tag.name} />
      <div class="value">
        <input class="spacer" aria-label="Value of tag {index + 1}" placeholder="Value" bind:value={tag.value} />
        <Button variant="quiet" icon={X} label="Remove tag {index + 1}" onclick={() => form.others.splice(index, 1)} />
      </div>
    {/each}
  </form>
  {#if fault}<p role="alert">{fault}</p>{/if}
  {#snippet footer()}
    <Button variant="quiet" icon={Plus} onclick={() => form.others.push({ name: '', value: '' })}>Add a tag</Button>
    <span class="spacer"></span>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" form={formId}>Save</Button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 10px;
  }

  .value {
    display: flex;
    grid-column: span 3;
    gap: 4px;
  }

  p {
    color: var(--danger);
  }
</style>
