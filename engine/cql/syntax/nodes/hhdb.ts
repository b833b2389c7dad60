// What `hhdb` reads from a study.
import type { Filter, SortKeyIndex } from './base.ts';

/** `hhdb` tests that look for `text` in the Black tag, or in this position's comment. */
export interface HhdbMark extends Filter<'hhdbMark', 'logical'> {
  place: 'blackTag' | 'comment';
  text: string;
}

export interface HhdbTest extends Filter<'hhdbTest', 'logical'> {
  test: 'cooked' | 'dual' | 'unsound' | 'sound' | 'variation' | 'mainline';
}

/** `egdiagram` is the only number. */
export interface HhdbField extends Filter<'hhdbField', 'string' | 'number'> {
  field:
    | 'composer'
    | 'firstcomment'
    | 'diagram'
    | 'egdiagram'
    | 'stipulation'
    | 'search'
    | 'gbr'
    | 'gbr material'
    | 'gbr pieces'
    | 'gbr pawns'
    | 'gbr kings';
}

export interface HhdbAward extends Filter<'hhdbAward', 'number' | 'logical'> {
  award: 'prize' | 'hm' | 'commendation' | 'award';
  special: boolean;
  max: boolean;
  /** With `sort`, which makes it logical: the keys for the category, N and M. */
  keys?: readonly SortKeyIndex[];
}

export type HhdbNode = HhdbMark | HhdbTest | HhdbField | HhdbAward;
