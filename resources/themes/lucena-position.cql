// Title: Lucena position
// Also: Lucena, building a bridge
// Category: Endgames
// Sentence: The king stands in front of its pawn on the seventh rank, and wins by building a bridge with the rook.
// Diagram: 1K6/1P2k3/8/8/8/8/r7/3R4 w - - 2 2
// Arrows: d1d4

cql()
flipcolor {
  A == 3  a == 2
  R  r  Pb-g7
  K & up 1 P
  // The rook cuts the enemy king off from the pawn.
  file P < file R < file k or file k < file R < file P
}
