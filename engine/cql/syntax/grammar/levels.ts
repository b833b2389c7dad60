/** How tightly operators bind. An operand read at a level takes in the operators of that level and above. */
export const Level = {
  or: 1,
  and: 2,
  in: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  dash: 7,
  arrow: 8,
  union: 9,
  intersection: 10,
  attack: 11,
  postfix: 12,
  colon: 13,
} as const;
