// A game's tags and annotations.
import type { Node } from '../tree.ts';
import type { Filter, GameResult, Side } from './base.ts';

/** Without a side: both names, joined by a newline. `tag "White"` is this node too. */
export interface Player extends Filter<'player', 'string'> {
  side?: Side;
  /** The name is not tidied, see player-names.ts. */
  asWritten?: boolean;
}

/** Without a side: the higher rating. */
export interface Elo extends Filter<'elo', 'number'> {
  side?: Side;
}

/** `tag "Event"` and the like are these nodes too. */
export type GameText = Filter<
  'event' | 'site' | 'date' | 'eventDate' | 'eco' | 'opening' | 'originalComment',
  'string'
>;

export type GameNumber = Filter<'year' | 'gameNumber' | 'lastGameNumber', 'number'>;

/** `eval` and `clock`, from the comments of the move that led here. */
export type CommentNumber = Filter<'evaluation' | 'clock', 'number'>;

export interface Result extends Filter<'result', 'logical'> {
  result: GameResult;
}

/** Any other tag, `FEN` included. */
export interface Tag extends Filter<'tag', 'string'> {
  name: string;
}

export interface SetTag extends Filter<'setTag', 'logical'> {
  name: string;
  value: Node;
}

/** `hascomment "!"`. With other text, `hascomment` is a `substring` of `originalComment`. */
export interface HasNag extends Filter<'hasNag', 'logical'> {
  nag: number;
}

/** `abort` is `cql_abort`, an error when run. */
export type Action = Filter<'removeComment' | 'abort', 'logical'>;

export type TagsNode = Player | Elo | GameText | GameNumber | CommentNumber | Result | Tag | SetTag | HasNag | Action;
