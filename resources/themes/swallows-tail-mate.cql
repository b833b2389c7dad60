// Title: Swallow's tail mate
// Also: guéridon mate
// Category: Mating patterns
// Sentence: The queen mates face to face, and the two squares diagonally behind the king are blocked.
// Diagram: 3r1r2/4k3/4Q3/3P4/8/8/8/6K1 b - - 1 1
// Arrows: e6e7

cql()
flipcolor rotate90 {
  btm
  Q & down 1 k
  a & northwest 1 k
  a & northeast 1 k
  mate
}
