/** Far above real use. They keep parsing quick, and every later walk of the tree within the stack. */
export const LIMITS = {
  /** Characters of query text. */
  length: 500_000,
  /** A number as written. */
  number: 2 ** 31 - 1,
  /** Brackets, prefix filters and function calls inside one another. */
  nesting: 200,
  /** Operators in a chain such as `x or y or z`. */
  chain: 1000,
  /** Levels of the tree, to which each operator of a chain adds one. It has room for a whole chain in any nesting. */
  height: 1400,
  /** Filters made, counting those of every function call and transformed copy. */
  expansion: 500_000,
  /** Errors reported, after which the rest of the text is not read. */
  errors: 50,
} as const;
