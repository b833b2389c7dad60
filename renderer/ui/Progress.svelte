<script lang="ts">
  interface Props {
    label: string;
    /** From 0 to 1; left out when the end is not known. */
    fraction?: number;
    height?: number;
  }

  const { label, fraction, height = 4 }: Props = $props();
  const percent = $derived(fraction === undefined ? undefined : Math.round(fraction * 100));
</script>

<div role="progressbar" aria-label={label} aria-valuenow={percent} style:height="{height}px">
  <div class="bar" class:endless={percent === undefined} style:width="{percent ?? 30}%"></div>
</div>

<style>
  [role='progressbar'] {
    flex: none;
    overflow: hidden;
    border-radius: 2px;
    background: var(--accent-soft);
  }

  .bar {
    height: 100%;
    background: var(--accent);
    transition: width 0.15s linear;
  }

  .endless {
    animation: sweep 1.2s ease-in-out infinite;
  }

  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
