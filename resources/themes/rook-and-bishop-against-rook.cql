// Title: Rook and bishop against rook
// Category: Endgames
// Sentence: A draw in theory that is often lost in practice.
// Diagram: 3k1R2/4r3/3K4/3B4/8/8/8/8 b - - 1 1

cql()
flipcolor {
  A == 3  a == 2
  R  B  r
  not move capture .  // not the middle of an exchange
}
