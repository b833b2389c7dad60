// Title: Cross-pin
// Also: pin
// Category: Tactics
// Sentence: One piece is pinned twice: to its king along one line, and to its queen along another.
// Diagram: 3q2k1/6pp/8/3b4/8/1B6/5PPP/3R2K1 b - - 1 1
// Arrows: b3g8 d1d8

cql()
flipcolor {
  ToKing = pin through [rbn] to k
  ToQueen = pin through [rbn] from [RB] to q
  ToKing & ToQueen
}
