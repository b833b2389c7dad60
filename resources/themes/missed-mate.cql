// Title: Missed mate
// Also: missed checkmate, overlooked mate, missed mate in one, missed mate in 1
// Category: Mistakes
// Sentence: A mate in one was there and was not played; in a game with evaluations, also a mate in two or three that was let slip.
// Diagram: 6k1/5ppp/8/8/8/7P/r4PP1/3R2K1 b - - 0 1
// Arrows: d1d8

cql()
function Score() {
  // "flipcolor" does not turn "eval" round, but it turns "white" from 1 to -1.
  white * eval
}

flipcolor {
  btm
  not mate
  // White's mate in three is 100000 - 3.
  parent:{move legal : mate} or {parent:Score() >= 99997  Score() < 99000}
}
