// Title: Mirror mate
// Category: Study themes
// Sentence: The king is mated in the open, with all eight squares round it empty.
// Diagram: 8/8/8/4k3/8/8/4Q3/3R1RK1 b - - 1 1
// Arrows: e2e5

cql()
flipcolor {
  btm
  _ attackedby k == 8
  mate
}
