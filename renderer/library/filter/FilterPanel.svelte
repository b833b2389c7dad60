<script lang="ts">
  import { SPEEDS, type GameFilter } from '../../../electron/service/api.ts';
  import { movesOf } from '../../list/filter-chips.ts';
  import type { GameList } from '../../list/game-list.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { capitalised, formatResult } from '../../ui/format.ts';
  import FilterInput from './FilterInput.svelte';

  const { list }: { list: GameList } = $props();
  const filter = $derived(list.filter.current);

  const DATE = /^\d{4}([.-]\d\d){0,2}$/;
  const NUMBER = /^[1-9]\d{0,3}$/;
  const ECO = /^[a-e]\d{0,2}(-[a-e]\d{0,2})?$/i;
  const RESULTS = ['1-0', '1/2-1/2', '0-1', '*'];

  const prefix = $props.id();
  const hasPlayer = $derived(Boolean(filter.player ?? filter.people));

  type NamedField = 'event' | 'site' | 'opening' | 'timeControl';
  type Apply = (text: string | undefined) => void;

  function setText(field: keyof GameFilter): Apply {
    return (text) => list.narrow({ [field]: text });
  }

  function setNumber(field: keyof GameFilter, convert = (value: number) => value): Apply {
    return (text) => list.narrow({ [field]: text === undefined ? undefined : convert(Number(text)) });
  }

  function setSpeed(chosen: string): void {
    list.narrow({ speeds: chosen ? SPEEDS.filter((speed) => speed === chosen) : undefined });
  }

  function toggleResult(result: string): void {
    const chosen = RESULTS.filter((each) => (filter.results?.includes(each) ?? false) !== (each === result));
    list.narrow({ results: chosen.length > 0 ? chosen : undefined });
  }
</script>

{#snippet name(label: string, field: 'opponent' | NamedField, pick?: (name: string) => void)}
  <div class="field">
    <label for="{prefix}-{field}">{label}</label>
    <FilterInput
      id="{prefix}-{field}"
      {label}
      suggest={field === 'opponent' ? 'player' : field}
      value={filter[field]}
      apply={setText(field)}
      {pick}
    />
  </div>
{/snippet}

{#snippet bound(label: string, placeholder: string, shape: RegExp, value: string | number | undefined, apply: Apply)}
  <FilterInput {label} {placeholder} {shape} {value} {apply} />
{/snippet}

<section aria-label="Filters">
  <label class="field">
    Player’s colour
    <select
      disabled={!hasPlayer}
      title={hasPlayer ? undefined : 'Name a player first'}
      value={filter.color ?? ''}
      onchange={(event) => setText('color')(event.currentTarget.value || undefined)}
    >
      <option value="">Either</option>
      <option value="white">White</option>
      <option value="black">Black</option>
    </select>
  </label>
  {@render name('Opponent', 'opponent', (person) => list.narrow({ opponent: undefined, opponents: [person] }))}
  {@render name('Opening', 'opening', (opening) => list.narrow({ opening: undefined, openings: [opening] }))}
  <div class="inline">
    <label class="field">
      Speed
      <select value={filter.speeds?.[0] ?? ''} onchange={({ currentTarget }) => setSpeed(currentTarget.value)}>
        <option value="">Any</option>
        {#each SPEEDS as speed (speed)}<option value={speed}>{capitalised(speed)}</option>{/each}
      </select>
    </label>
    {@render name('Time control', 'timeControl')}
  </div>
  <div class="field" role="group" aria-label="Result">
    Result
    <div class="inline">
      {#each RESULTS as result (result)}
        <Button
          style="padding: 0"
          label={result === '*' ? 'No result' : undefined}
          pressed={filter.results?.includes(result) ?? false}
          onclick={() => toggleResult(result)}
        >
          {formatResult(result)}
        </Button>
      {/each}
    </div>
  </div>
  <div class="field">
    Date
    <div class="inline">
      {@render bound('Date from', 'from 1950', DATE, filter.dateFrom, setText('dateFrom'))}
      {@render bound('Date to', 'to 1972.07', DATE, filter.dateTo, setText('dateTo'))}
    </div>
  </div>
  <div class="field">
    {hasPlayer ? 'Player’s rating' : 'Rating of both players'}
    <div class="inline">
      {@render bound('Rating from', 'from', NUMBER, filter.minRating, setNumber('minRating'))}
      {@render bound('Rating to', 'to', NUMBER, filter.maxRating, setNumber('maxRating'))}
    </div>
  </div>
  <label class="field">
    Opening code (ECO)
    {@render bound('Opening code (ECO)', 'B90 or B20-B99', ECO, filter.eco, (text) =>
      setText('eco')(text?.toUpperCase()),
    )}
  </label>
  <div class="field">
    Length in moves
    <div class="inline">
      {@render bound(
        'Moves from',
        'from',
        NUMBER,
        movesOf(filter.minPlies),
        setNumber('minPlies', (moves) => 2 * moves - 1),
      )}
      {@render bound(
        'Moves to',
        'to',
        NUMBER,
        movesOf(filter.maxPlies),
        setNumber('maxPlies', (moves) => 2 * moves),
      )}
    </div>
  </div>
  {@render name('Event', 'event')}
  {@render name('Site', 'site')}
</section>

<style>
  section {
    display: grid;
    gap: 10px;
    padding: 10px 12px 14px;
  }

  .inline {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 4px;
  }
</style>
