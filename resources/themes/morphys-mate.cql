// Title: Morphy's mate
// Category: Mating patterns
// Sentence: A bishop mates the cornered king on the long diagonal, while a rook holds the file beside it.
// Diagram: r6k/5p1p/5B2/8/8/8/7P/6RK b - - 1 1
// Arrows: f6h8 g1g8

cql()
flipcolor flipvertical {
  btm
  kh8 ph7
  B attacks k
  Rg1-7 attacks g8
  mate
}
