// Title: Cross-check
// Also: countercheck
// Category: Tactics
// Sentence: A check is blocked by a move that itself gives check.
// Diagram: 6K1/8/6QP/8/8/8/6q1/1k6 b - - 2 2
// Arrows: g2g8 f7g6

cql()
flipcolor {
  btm
  check
  Checker = parent:{a attacks K}
  to & between(K Checker)
}
