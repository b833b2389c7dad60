// Title: Opposition
// Category: Endgames
// Sentence: With king and pawn against king, the king in front of its pawn faces the other, which has to give way.
// Diagram: 8/4k3/8/4K3/8/4P3/8/8 b - - 1 1
// Arrows: e5e7

cql()
flipcolor {
  btm
  A == 2  a == 1
  K & up Pb-g2-6  // with a rook's pawn it does not help
  k & up 2 K
}
