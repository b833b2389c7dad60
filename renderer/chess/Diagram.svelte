<!-- @component A still picture of a position: one element, cheap enough for long grids. -->
<script lang="ts">
  import { diagramUrl, type DiagramOptions } from './diagram/svg.ts';

  const { label, ...options }: DiagramOptions & { label: string } = $props();
</script>

<img src={diagramUrl(options)} alt={label} data-fen={options.fen} draggable="false" />

<style>
  img {
    display: block;
    width: 100%;
    height: auto;
    aspect-ratio: 1;
    border-radius: 4px;
  }
</style>
