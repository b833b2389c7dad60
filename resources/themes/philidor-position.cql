// Title: Philidor position
// Also: Philidor's draw, third-rank defence
// Side: Black
// Category: Endgames
// Sentence: The defending king stands before the pawn, and its rook holds the third rank against the enemy king.
// Diagram: 4k3/7R/r7/3KP3/8/8/8/8 w - - 1 2
// Arrows: a6h6

cql()
flipcolor {
  A == 3  a == 2
  R  Pa-h4-5  Ka-h4-5
  ka-h7-8 & up P
  ra-h6
}
