<script lang="ts">
  import { proseOf, withProse } from '../../chess/game/comments.ts';
  import { annotate } from '../../chess/game/edits.ts';
  import { writeMove } from '../../chess/game/notation.ts';
  import { replay } from '../../state/replay.svelte.ts';

  const { place }: { place: 'comments' | 'commentsBefore' } = $props();

  /** The text as typed, with the spaces and commands that the saved prose leaves out. */
  let typed = $state.raw<{ text: string; comments: readonly string[] }>();

  const comments = $derived(replay.position[place]);
  const value = $derived(typed && typed.comments === comments ? typed.text : proseOf(comments));
  const label = $derived.by(() => {
    const { position } = replay;
    if (!position.san) return 'Comment on the game';
    return `Comment ${place === 'comments' ? 'on' : 'before'} ${writeMove(position)}`;
  });
  /** Commands typed into the field must not pile up, so each keystroke starts from the comments as they were. */
  let original: readonly string[] | undefined;

  function oninput({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    if (!typed || typed.comments !== comments) original = comments;
    const changed = withProse(original, currentTarget.value);
    typed = { text: currentTarget.value, comments: changed };
    replay.edit(annotate(replay.tree, replay.node, { [place]: changed }), { run: `${place} ${replay.node}` });
  }
</script>

<textarea
  aria-label={label}
  placeholder={label}
  {value}
  {oninput}
  onkeydown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}></textarea>

<style>
  textarea {
    flex: 1;
    min-height: 48px;
    resize: none;
  }
</style>
