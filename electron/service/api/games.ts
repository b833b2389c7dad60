import type { MergeReport } from '../../../engine/library/merge/types.ts';
import type { DuplicateGroup, GameFilter, GameRow, GameSort, Opening, Study } from '../../../engine/library/types.ts';

/** A position, with the move that led to it. */
export interface DraftNode {
  /** The index of an earlier node; -1 for the start. Among siblings, the first is the main move. */
  parent: number;
  /** '' for the start, `--` for a null move. */
  san: string;
  /** After the move, with any `[%clk …]` commands as they were written. */
  comments?: string[];
  /** Before a move that opens a variation. */
  commentsBefore?: string[];
  nags?: number[];
}

/** A game as the page sends it. The tree is a flat list, so that no depth overflows a stack. */
export interface GameDraft {
  /** In file order. A `FEN` tag gives the start. */
  tags: [name: string, value: string][];
  nodes: DraftNode[];
}

export interface GameNode extends DraftNode {
  /** Squares such as `e4`, or '' at the start and for a null move. Castling is the king's move. */
  from: string;
  to: string;
  fen: string;
  /** Set if this very position has a name. */
  opening?: Opening;
}

/** A game as the page gets it. A node's index is its CQL position id, so the main line comes first. */
export interface GameDocument extends GameDraft {
  nodes: GameNode[];
  /** What the tags of a study from the HHdb stand for. */
  study?: Study;
}

export interface MergedGames extends MergeReport {
  game: GameDocument;
}

/** A game of the library, or one that is only on the board. */
export type GameRef = { id: number } | { draft: GameDraft };

/** An ordered list of games. `{}` is the whole library; a collection is `filter.collection`. */
export interface View {
  /** Only the matches of this search, in the query's order unless `sort` is given. */
  result?: string;
  filter?: GameFilter;
  sort?: GameSort;
}

export type Selection =
  | { ids: number[] }
  | {
      view: View;
      /** Rows of the view, from `start` up to but not including `end`. All rows, when absent. */
      ranges?: [start: number, end: number][];
      /** Ids to leave out. */
      except?: number[];
    };

/** A game's first match. */
export interface RowMatch {
  /** The index in `GameDocument.nodes`. */
  node: number;
  ply: number;
  /** The number of matching positions; 0 if the query allows games without one. */
  count: number;
  fen: string;
  /** The move that led there, as in `GameNode`. */
  san: string;
  from: string;
  to: string;
  /** One for each of the search's `sortLabels`; null where the key got no value. */
  sortValues: (number | string | null)[];
}

export interface ViewRow extends GameRow {
  /** Set in the view of a result. */
  match?: RowMatch;
  /** Set in the view of a collection that remembers positions of the game: the first, and their `count`. */
  position?: Omit<RowMatch, 'sortValues'>;
}

export interface ViewPage {
  /** Rows in the whole view. */
  total: number;
  rows: ViewRow[];
}

export interface DuplicatePage {
  /** Groups in all. */
  total: number;
  /** Copies in all that can go without the loss of any annotation. */
  redundant: number;
  groups: { rows: GameRow[]; redundant: number[]; doubt?: DuplicateGroup['doubt'] }[];
}
