import type { Opening, Study } from '../../electron/service/api.ts';
import { openingAt, type NamedPositions } from '../chess/game/openings.ts';
import { endOfLine, ROOT, tagOf, type GameTree } from '../chess/game/tree.ts';
import { sourceOf } from '../chess/study.ts';
import { formatDate, formatResult, formatTimeControl } from '../ui/format.ts';

/** What stands above a game, on the screen and on paper. */
interface Heading {
  /** Or a study's composer. */
  players: { name: string; rating?: string }[];
  /** The result, or a study's stipulation. */
  outcome: string;
  opening?: Opening;
  details: string;
}

/** What the library makes of a game. */
export interface Described {
  study?: Study;
  openings: NamedPositions;
}

/** The opening is that of the position, and at the start that of the whole game. */
export function headingOf(tree: GameTree, { study, openings }: Described, node = ROOT): Heading {
  // PGN writes what is not known as a question mark.
  const known = (name: string): string => (tagOf(tree, name) ?? '').replace(/^[?*-]$/, '');
  const opening = openingAt(tree, node === ROOT ? endOfLine(tree, ROOT) : node, openings);
  const details = [
    ...(study ? [sourceOf(study)] : new Set([known('Event'), known('Site')])),
    formatDate(known('Date')) || formatDate(known('UTCDate')),
    formatTimeControl(known('TimeControl')),
    opening ? '' : known('ECO'),
  ];
  return {
    players: study
      ? [{ name: study.composer }]
      : ['White', 'Black'].map((side) => ({ name: known(side) || side, rating: known(`${side}Elo`) })),
    outcome: study?.stipulation ?? formatResult(known('Result')),
    opening,
    details: details.filter(Boolean).join(' · '),
  };
}
