export interface MergeReport {
  games: number;
  /** Those that start from another position than the first game. */
  leftOut: number;
  /** The half moves after which lines were cut; null if all are whole. */
  cutAfter: number | null;
}
