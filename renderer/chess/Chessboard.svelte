<!-- @component Chessground, showing what it is told to. It leaves every move to its parent. -->
<script lang="ts">
  import { Chessground } from '@lichess-org/chessground';
  import type { Api } from '@lichess-org/chessground/api';
  import type { DrawShape } from '@lichess-org/chessground/draw';
  import type { Key } from '@lichess-org/chessground/types';
  import { onMount } from 'svelte';
  import './board.css';
  import type { Drawing } from './game/comments.ts';
  import type { PlayedMove } from './game/edits.ts';
  import { isCheck, legalMoves } from './game/rules.ts';
  import { describePlacement, sideToMove, type Side } from './placement.ts';
  import PromotionChoice from './PromotionChoice.svelte';

  interface Props {
    /** The position, with the move that led to it. */
    position: PlayedMove;
    orientation: Side;
    /** By square, a class of board.css. */
    marks: ReadonlyMap<string, 'lit' | 'outside' | 'right'>;
    /** Those of the game, which the user may change with the right button. */
    drawings?: Drawing[];
    hints?: Drawing[];
    /** No piece can be moved. */
    frozen?: boolean;
    onmove: (move: { from: string; to: string; promotion?: string }) => void;
    ondraw?: (drawings: Drawing[]) => void;
  }

  const { position, orientation, marks, drawings = [], hints = [], frozen = false, onmove, ondraw }: Props = $props();

  let element: HTMLElement;
  let board = $state.raw<Api>();
  let promotion = $state.raw<{ from: string; to: string; fen: string }>();
  /** Counts the user's moves, after each of which the pieces are set anew, whatever came of it. */
  let moveCount = $state(0);
  let isDrawing = false;

  const fen = $derived(position.fen);
  const lastMove = $derived(`${position.from} ${position.to}`.trim());
  const moves = $derived(frozen ? [] : legalMoves(fen));
  const isPromoting = $derived(promotion?.fen === fen);

  function moved(from: string, to: string): void {
    if (moves.some((move) => move.from === from && move.to === to && move.promotion)) promotion = { from, to, fen };
    else onmove({ from, to });
    moveCount++;
  }

  function promote(piece: string | undefined): void {
    if (promotion && piece) onmove({ from: promotion.from, to: promotion.to, promotion: piece });
    promotion = undefined;
  }

  function drawn(shapes: DrawShape[]): void {
    // Chessground wipes the drawings at every left click, which is no reason to change a game.
    if (isDrawing) ondraw?.(shapes);
    else board?.setShapes(drawings as DrawShape[]);
  }

  function onpointerdown(event: PointerEvent): void {
    isDrawing = event.button === 2 || event.shiftKey;
    // Chessground notices a new size but not a new place, as when a pane beside it is resized.
    board?.state.dom.bounds.clear();
  }

  onMount(() => {
    const api = Chessground(element, {
      animation: { duration: matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 160 },
      movable: { free: false, rookCastle: false, events: { after: moved } },
      autoCastle: false,
      premovable: { enabled: false },
      drawable: { onChange: drawn },
    });
    board = api;
    return () => api.destroy();
  });

  $effect(() => {
    void moveCount;
    if (isPromoting) return;
    const turnColor = sideToMove(fen);
    const dests = [...Map.groupBy(moves, ({ from }) => from)].map(
      ([from, own]) => [from, own.map(({ target }) => target)] as const,
    );
    board?.cancelMove();
    board?.set({
      fen,
      orientation,
      turnColor,
      check: isCheck(fen),
      lastMove: lastMove ? (lastMove.split(' ') as Key[]) : undefined,
      movable: { color: frozen ? undefined : turnColor, dests: new Map(dests) as Map<Key, Key[]> },
      drawable: { shapes: [...drawings] as DrawShape[] },
    });
  });

  $effect(() => {
    board?.set({ highlight: { custom: new Map(marks) as Map<Key, string> } });
    board?.setAutoShapes(hints as DrawShape[]);
  });
</script>

<div
  bind:this={element}
  role="img"
  aria-label="Board. {describePlacement(fen)}"
  data-testid="board"
  data-fen={fen}
  {onpointerdown}
></div>
{#if promotion && isPromoting}
  <PromotionChoice square={promotion.to} side={sideToMove(fen)} {orientation} onchoose={promote} />
{/if}
