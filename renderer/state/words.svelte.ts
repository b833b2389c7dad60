import { untrack } from 'svelte';
import type { ChipKind, Choices, Understanding, WordSpan } from '../../electron/service/api.ts';
import { persisted } from '../app/persisted.svelte.ts';
import { failureOf, service } from '../app/service.ts';
import { library } from './library.svelte.ts';
import { savedQuery } from './workspace.ts';

export const TYPING_PAUSE_MS = 160;

/** What the first start shows, in the library that it makes. */
const EXAMPLE = { library: 'Starter', words: 'queen sacrifice' };

const saved = persisted<{ text: string; choices: Choices } | undefined>('search.words', undefined);

const without = (text: string, spans: WordSpan[]): string =>
  spans
    .reduceRight((rest, { from, to }) => `${rest.slice(0, from).trimEnd()} ${rest.slice(to).trimStart()}`, text)
    .trim();

/** The search box's chess words, and what the service makes of them. */
class Words {
  /** Why the text could not be read at all. */
  failure = $state<string>();
  #latest = $state.raw<Understanding & { text: string }>();

  readonly text: string = $derived.by(() => {
    const isFirstStart = savedQuery.current === undefined && library.info?.name === EXAMPLE.library;
    return saved.current?.text ?? (isFirstStart ? EXAMPLE.words : '');
  });
  /** The search is in words, not in the editor. */
  readonly active = $derived(this.text.trim() !== '');
  /** While the user types, it is that of a slightly older text. */
  readonly understood = $derived(this.active ? this.#latest : undefined);

  /** `choices` add to the earlier ones, which go with the last of the text. */
  set(text: string, choices: Choices = {}): void {
    if (text.trim() === '') this.#latest = this.failure = undefined;
    saved.current = { text, choices: text.trim() === '' ? {} : { ...saved.current?.choices, ...choices } };
  }

  /** The names in the words were those of another library. */
  reset(): void {
    if (saved.current) this.set('');
  }

  remove(span: WordSpan): void {
    const latest = this.understood;
    if (!latest) return;
    const text = without(latest.text, [span]);
    // The next click may come before the new text is read, so the other spans move at once.
    const shiftOf = ({ from }: WordSpan): number =>
      from > span.from ? latest.text.trimEnd().length - text.length : latest.text.search(/\S/);
    const moved = <Part extends { span: WordSpan }>(parts: Part[]): Part[] =>
      parts
        .filter((part) => part.span !== span)
        .map((part) => ({
          ...part,
          span: { from: part.span.from - shiftOf(part.span), to: part.span.to - shiftOf(part.span) },
        }));
    this.#latest = { ...latest, text, chips: moved(latest.chips), problems: moved(latest.problems) };
    this.set(text);
  }

  /** The text with these words in place of its chips of one kind. */
  replacing(kind: ChipKind, words: string): string {
    const { text = this.text, chips = [] } = this.understood ?? {};
    const spans = chips.filter((chip) => chip.kind === kind).map(({ span }) => span);
    return `${without(text, spans)} ${words}`.trim();
  }

  /** Keeps the understanding in step with the text and the library. Call it as a component starts. */
  follow(): void {
    $effect(() => {
      void library.revision;
      if (!this.active) return;
      const request = { text: this.text, choices: saved.current?.choices };
      const controller = new AbortController();
      const isTyping = untrack(() => this.#latest?.text) !== request.text;
      const timer = setTimeout(() => void this.#read(request, controller.signal), isTyping ? TYPING_PAUSE_MS : 0);
      return () => {
        clearTimeout(timer);
        controller.abort();
      };
    });
  }

  async #read(request: { text: string; choices?: Choices }, signal: AbortSignal): Promise<void> {
    try {
      const understanding = await service.call('words.understand', request, { signal });
      if (signal.aborted) return;
      this.#latest = { ...understanding, text: request.text };
      this.failure = undefined;
    } catch (error) {
      if (signal.aborted) return;
      this.#latest = undefined;
      this.failure = failureOf(error).message;
    }
  }
}

export const words = new Words();
