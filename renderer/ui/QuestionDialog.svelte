<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import { questions } from './questions.svelte.ts';

  const formId = $props.id();
  const asked = $derived(questions.asked);
  let value = $derived(asked?.value ?? '');

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    asked?.answer(value.trim());
  }

  function cancel(): void {
    asked?.answer(undefined);
  }
</script>

{#if asked}
  <Dialog title={asked.title} width={420} onclose={cancel}>
    {#if asked.text}<p>{asked.text}</p>{/if}
    <form id={formId} hidden={!asked.label} {onsubmit}>
      {#if asked.label}
        <label class="field">
          {asked.label}
          <input bind:value data-autofocus onfocus={(event) => event.currentTarget.select()} />
        </label>
      {/if}
    </form>
    {#snippet footer()}
      <Button onclick={cancel}>Cancel</Button>
      <Button
        type="submit"
        form={formId}
        variant={asked.danger ? 'danger' : 'primary'}
        disabled={asked.label !== undefined && value.trim() === ''}
      >
        {asked.confirm}
      </Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
