// Title: Mate by a pawn
// Also: pawn mate, mate with a pawn
// Category: Mating patterns
// Sentence: The smallest man on the board gives the final check.
// Diagram: 8/8/6pp/6pk/R5P1/7K/8/8 b - - 0 1
// Arrows: g4h5

cql()
flipcolor {
  btm
  P attacks k
  mate
}
