// Title: Cross-check
// Also: countercheck
// Category: Tactics
// Sentence: A check is blocked by a move that itself gives check.
// Diagram: 6K1/5Q2/7P/8/8/8/6q1/1k6 w - - 1 2
// Arrows: g2g8 f7g6

cql()
flipcolor {
  wtm
  Checker = a attacks K
  Checker
  line --> move to between(K Checker)
       --> check
}
