import type { RowMatch, SortKey, ViewRow } from '../../electron/service/api.ts';
import { sourceOf } from '../chess/study.ts';
import { formatDate, formatNumber, formatResult, formatTimeControl } from '../ui/format.ts';

interface Column {
  id: string;
  title: string;
  /** In pixels; the least, if the column grows. */
  width: number;
  /** Its share of the width that is left over. */
  grow?: number;
  /** In a narrow table the columns of the highest rank go first; those of rank 0 stay. */
  rank: number;
  sort?: SortKey;
  numeric?: boolean;
  muted?: boolean;
  text: (row: ViewRow) => string;
}

export const SORT_NAMES: Record<SortKey, string> = {
  number: 'Library order',
  white: 'White',
  black: 'Black',
  whiteElo: 'White’s rating',
  blackElo: 'Black’s rating',
  result: 'Result',
  event: 'Event',
  site: 'Site',
  date: 'Date',
  round: 'Round',
  eco: 'ECO',
  plies: 'Length',
  opening: 'Opening',
  timeControl: 'Time control',
};

/** The move that leads to the first match, and how many more matches there are. */
export function describeMatch({ count, ply, san, fen }: Omit<RowMatch, 'sortValues'>): string {
  if (count === 0) return '';
  const [, turn, , , , fullMove] = fen.split(' ');
  const number = turn === 'b' ? `${fullMove}.` : `${Number(fullMove) - 1}…`;
  const move = ply === 0 || san === '' ? 'Start' : `${number} ${san}`;
  return count > 1 ? `${move} +${count - 1}` : move;
}

function tag(sort: SortKey, layout: Omit<Column, 'id' | 'title' | 'text'> & Partial<Column>): Column {
  return { id: sort, sort, title: SORT_NAMES[sort], text: (row) => String(row[sort] ?? ''), ...layout };
}

const PLAYER = { width: 104, grow: 3, rank: 0 };
const RATING = { title: 'Elo', width: 48, rank: 4, numeric: true, muted: true };

function matchColumns(sortLabels: string[], marksMoves: boolean): Column[] {
  const values = sortLabels.map((title, at) => ({
    id: `value-${at}`,
    title,
    width: 76,
    grow: 1,
    rank: at === 0 ? 0 : 1 + at / sortLabels.length,
    numeric: true,
    text: (row: ViewRow) => String(row.match?.sortValues[at] ?? ''),
  }));
  const text = (row: ViewRow): string => (row.match ? describeMatch(row.match) : '');
  return marksMoves ? [...values, { id: 'match', title: 'Match', width: 96, rank: 2, text }] : values;
}

const POSITION: Column = {
  id: 'match',
  title: 'Position',
  width: 128,
  rank: 2,
  text: ({ position }) => (position ? describeMatch(position).replace(/^\d/, 'After $&') : ''),
};

/** `sortLabels` is given for the results of a search; `games` is the size of the library. */
export function allColumns(games: number, sortLabels?: string[], marksMoves = sortLabels !== undefined): Column[] {
  const numberWidth = Math.max(40, 18 + 7.5 * formatNumber(games).length);
  const number = (row: ViewRow): string => formatNumber(row.number);
  return [
    tag('number', { title: '#', width: numberWidth, rank: 6, numeric: true, muted: true, text: number }),
    tag('white', { ...PLAYER, text: (row) => row.study?.composer ?? row.white }),
    tag('whiteElo', RATING),
    tag('black', { ...PLAYER, text: (row) => row.study?.stipulation ?? row.black }),
    tag('blackElo', RATING),
    tag('result', { width: 56, rank: 1, text: (row) => formatResult(row.result) }),
    ...(sortLabels ? matchColumns(sortLabels, marksMoves) : marksMoves ? [POSITION] : []),
    tag('opening', { width: 190, grow: 4, rank: 5, muted: true, text: (row) => row.opening?.name ?? '' }),
    tag('timeControl', {
      title: 'Time',
      width: 56,
      rank: 5,
      muted: true,
      text: (row) => formatTimeControl(row.timeControl),
    }),
    tag('event', {
      width: 140,
      grow: 3,
      rank: 5,
      muted: true,
      text: (row) => (row.study ? sourceOf(row.study) : row.event),
    }),
    tag('site', { width: 140, grow: 2, rank: 9, muted: true }),
    tag('date', { width: 84, rank: 3, muted: true, text: (row) => formatDate(row.date) }),
    tag('round', { width: 60, rank: 10, muted: true }),
    tag('eco', { width: 48, rank: 7, muted: true }),
    tag('plies', {
      title: 'Moves',
      width: 60,
      rank: 8,
      numeric: true,
      muted: true,
      text: (row) => String(Math.ceil(row.plies / 2)),
    }),
  ];
}

/** What the players' columns are called when all the rows are studies. */
export const STUDY_TITLES: Record<string, string> = { white: 'Composer', black: 'Stipulation', event: 'Source' };

const SECOND_LINE = ['result', 'match', 'date', 'opening', 'timeControl', 'event'];

/** The columns that go on a second line of each row when they do not fit. */
export function secondLineOf(all: Column[], fitted: Column[]): Column[] {
  return SECOND_LINE.flatMap((id) => all.filter((column) => column.id === id && !fitted.includes(column)));
}

/** The most wanted columns that fit. Columns of one rank come and go together. */
export function fitColumns(columns: Column[], width: number): Column[] {
  const upTo = (rank: number): Column[] => columns.filter((column) => column.rank <= rank);
  const fits = (rank: number): boolean => upTo(rank).reduce((sum, column) => sum + column.width, 0) <= width;
  return upTo(Math.max(0, ...columns.map((column) => column.rank).filter(fits)));
}
