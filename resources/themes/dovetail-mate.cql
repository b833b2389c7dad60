// Title: Dovetail mate
// Also: Cozio's mate, dovetail
// Category: Mating patterns
// Sentence: The queen mates from a diagonal neighbour square, and the two squares she cannot reach are blocked.
// Diagram: 8/5p2/4rk2/6Q1/7P/8/8/6K1 b - - 1 1
// Arrows: g5f6

cql()
flipcolor rotate90 {
  btm
  Q & southeast 1 k
  a & up 1 k
  a & left 1 k
  mate
}
