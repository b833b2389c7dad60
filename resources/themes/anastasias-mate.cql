// Title: Anastasia's mate
// Also: Anastasia
// Category: Mating patterns
// Sentence: A knight takes away two squares from a king on the edge, and a rook or queen mates along the file.
// Diagram: 5r2/4Nppk/8/8/8/7R/5PP1/6K1 b - - 1 1
// Arrows: h3h7 e7g8 e7g6

cql()
flipcolor flipvertical shiftvertical {
  btm
  kh7 ag7 Ne7
  [RQ]h1-8 attacks k
  mate
}
