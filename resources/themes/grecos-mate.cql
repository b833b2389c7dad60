// Title: Greco's mate
// Category: Mating patterns
// Sentence: A rook or queen mates the cornered king along the edge, while a bishop covers the square beside it.
// Diagram: 5r1k/6p1/8/7Q/2B5/8/6P1/6K1 b - - 1 1
// Arrows: h5h8 c4g8

cql()
flipcolor flipvertical {
  btm
  kh8 pg7
  [RQ]h1-6 attacks k
  B attacks g8
  mate
}
