<!-- @component Running tasks and toasts. The topmost dialog mounts its own, to keep them in reach. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import Progress from './Progress.svelte';
  import { tasks } from './tasks.svelte.ts';
  import { attempt, toasts } from './toasts.svelte.ts';
</script>

<section aria-label="Notices">
  {#each tasks as task (task)}
    <div class="card task">
      <div class="body">
        <strong class="truncate">{task.title}</strong>
        <Progress label={task.title} fraction={task.progress.fraction} />
        {#if task.progress.detail}<span class="muted">{task.progress.detail}</span>{/if}
      </div>
      {#if task.cancellable}<Button onclick={() => task.controller.abort()}>Cancel</Button>{/if}
    </div>
  {/each}
  <div class="toasts" aria-live="polite">
    {#each toasts.shown as { id, kind, message, actions } (id)}
      <div class="card" role={kind === 'error' ? 'alert' : undefined}>
        {#if kind === 'error'}<span class="error"><CircleAlert size={18} /></span>{/if}
        <p class="body">{message}</p>
        {#each actions as action (action.label)}
          <Button
            onclick={() => {
              void attempt(action.run);
              toasts.dismiss(id);
            }}
          >
            {action.label}
          </Button>
        {/each}
        <Button variant="quiet" icon={X} label="Dismiss" onclick={() => toasts.dismiss(id)} />
      </div>
    {/each}
  </div>
</section>

<style>
  section {
    position: fixed;
    z-index: 500;
    inset: var(--notices-place, auto 20px 12px auto);
    width: 400px;
  }

  .card {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-bottom: 8px;
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }

  .task {
    gap: 14px;
    padding: 12px 14px;
    animation: unseen 0.25s step-end;
  }

  .body {
    display: grid;
    flex: 1;
    gap: 6px;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }

  .error {
    display: flex;
    color: var(--danger);
  }
</style>
