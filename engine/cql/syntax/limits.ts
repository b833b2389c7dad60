/** Far above real use. They keep parsing quick, and every later walk of the tree within the stack. */
export const LIMITS = {
  /** Characters of query text. */
  length: 500_000,
  /** A number as written. */
  number: 2 ** 31 - 1,
  /** Brackets, prefix filters and function calls inside one another. */
  nesting: 200,
  /** Levels of the tree, to which each operator of a chain such as `x or y or z` adds one. */
  height: 1000,
  /** Filters made, counting those of every function call and transformed copy. */
  expansion: 500_000,
  /** Errors reported, after which the rest of the text is not read. */
  errors: 50,
} as const;
