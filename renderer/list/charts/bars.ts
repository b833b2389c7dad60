import type { GameFilter, Statistics, Tally } from '../../../electron/service/api.ts';
import { capitalised, formatResult } from '../../ui/format.ts';
import { OUTCOME_NAMES } from '../filter-chips.ts';

export interface Bar {
  label: string;
  games: number;
  /** The bar's games by outcome. */
  parts: { outcome: 'white' | 'draw' | 'black' | 'any'; games: number }[];
  /** The share of the points that the search's player took, from 0 to 1. */
  score?: number;
  /** Narrows the list to the bar's games. */
  filter: GameFilter;
}

const MOST_BARS = 8;
const MOST_PERIODS = 10;
const PERIOD_LENGTHS = [1, 5, 10, 25, 50, 100];

function tallyBar(label: string, tallies: Tally[], filter: GameFilter): Bar {
  const sum = (field: keyof Tally): number => tallies.reduce((total, tally) => total + tally[field], 0);
  const parts: Bar['parts'] = [
    { outcome: 'white', games: sum('whiteWins') },
    { outcome: 'draw', games: sum('draws') },
    { outcome: 'black', games: sum('blackWins') },
    { outcome: 'any', games: sum('games') - sum('whiteWins') - sum('draws') - sum('blackWins') },
  ];
  return { label, games: sum('games'), parts: parts.filter((part) => part.games > 0), filter };
}

const OUTCOMES = [
  { outcome: 'win', field: 'wins', asWhite: 'white', asBlack: 'black' },
  { outcome: 'draw', field: 'draws', asWhite: 'draw', asBlack: 'draw' },
  { outcome: 'loss', field: 'losses', asWhite: 'black', asBlack: 'white' },
] as const;

/** The parts keep the colour of the side that won, as in every other bar. */
function outcomeBars({ white, black }: NonNullable<Statistics['asPlayer']>): Bar[] {
  const bars = OUTCOMES.map(({ outcome, field, asWhite, asBlack }): Bar => {
    const parts = [
      { outcome: asWhite, games: white.total[field] },
      { outcome: asBlack, games: black.total[field] },
    ].filter(({ games }) => games > 0);
    return {
      label: OUTCOME_NAMES[outcome],
      games: white.total[field] + black.total[field],
      parts,
      filter: { outcomes: [outcome] },
    };
  });
  return bars.filter(({ games }) => games > 0);
}

/** From the player's side, if the search has one. */
export function resultBars({ total, asPlayer }: Statistics): Bar[] {
  if (asPlayer) return outcomeBars(asPlayer);
  const RESULTS = { white: '1-0', draw: '1/2-1/2', black: '0-1', any: '*' };
  return tallyBar('', [total], {}).parts.map((part) => ({
    label: part.outcome === 'any' ? 'No result' : formatResult(RESULTS[part.outcome]),
    games: part.games,
    parts: [part],
    filter: { results: [RESULTS[part.outcome]] },
  }));
}

/** Years are gathered into periods, which a click opens up. */
export function yearBars({ years }: Statistics): Bar[] {
  const groupings = PERIOD_LENGTHS.map((length) => ({
    length,
    periods: [...Map.groupBy(years, ({ year }) => year - (year % length))],
  }));
  const { length, periods } = groupings.find((each) => each.periods.length <= MOST_PERIODS) ?? groupings[5];
  return periods.map(([first, tallies]) => {
    const [dateFrom, dateTo] = [first, first + length - 1].map((year) => String(year).padStart(4, '0'));
    return tallyBar(length === 1 ? dateFrom : `${dateFrom}–${dateTo.slice(2)}`, tallies, { dateFrom, dateTo });
  });
}

/** Codes are gathered by their start, as `B` or `B9`, until all of them fit; a click opens them up. */
export function openingBars({ openings }: Statistics): Bar[] {
  const groupings = [3, 2, 1].map((length) => [...Map.groupBy(openings, ({ eco }) => eco.slice(0, length))]);
  const groups = groupings.find((each) => each.length <= MOST_PERIODS) ?? groupings[2];
  return groups.map(([eco, tallies]) => {
    const label = eco.length === 3 ? eco : `${eco.padEnd(3, '0')}–${eco.padEnd(3, '9').slice(1)}`;
    return tallyBar(label, tallies, { eco });
  });
}

/** A variation's bar is labelled by what it adds to the name that all the bars share. */
function namedBars(tallies: (Tally & { name: string })[], filter: GameFilter = {}): Bar[] {
  const shown = tallies.slice(0, MOST_PERIODS);
  const isShared = (start: string): boolean =>
    shown.every(({ name }) => `${name}: `.startsWith(start) || `${name}, `.startsWith(start));
  return shown.map((tally) => {
    const { name } = tally;
    const start = /^.*[:,] /.exec(name)?.[0] ?? '';
    return tallyBar(shown.length > 1 && isShared(start) ? name.slice(start.length) : name, [tally], {
      ...filter,
      openings: [name],
    });
  });
}

export function namedOpeningBars({ namedOpenings }: Statistics): Bar[] {
  return namedBars(namedOpenings);
}

/** The openings of the filter's player on one side. */
export function sideBars({ asPlayer }: Statistics, color: 'white' | 'black'): Bar[] {
  const openings = asPlayer?.[color].openings ?? [];
  const tallies = openings.map(({ name, games, wins, draws, losses }) => {
    const [whiteWins, blackWins] = color === 'white' ? [wins, losses] : [losses, wins];
    return { name, games, whiteWins, draws, blackWins };
  });
  return namedBars(tallies, { color }).map((bar, index) => {
    const { wins, draws, losses } = openings[index];
    const finished = wins + draws + losses;
    return { ...bar, score: finished > 0 ? (wins + draws / 2) / finished : undefined };
  });
}

export function speedBars({ speeds }: Statistics): Bar[] {
  return speeds.map((tally) => tallyBar(capitalised(tally.speed), [tally], { speeds: [tally.speed] }));
}

export function playerBars({ players }: Statistics): Bar[] {
  return players.slice(0, MOST_BARS).map(({ name, games }) => ({
    label: name,
    games,
    parts: [{ outcome: 'any', games }],
    filter: { exactPlayer: name },
  }));
}
