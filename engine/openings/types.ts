export interface Opening {
  /** Such as `B90`. */
  eco: string;
  /** `Family: Variation, Subvariation`. */
  name: string;
}
