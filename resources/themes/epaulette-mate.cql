// Title: Epaulette mate
// Also: epaulet mate, epaulette
// Category: Mating patterns
// Sentence: The queen mates from the front a king that has one of its rooks at each shoulder.
// Diagram: 3rkr2/p6p/4Q3/8/8/8/5PP1/6K1 b - - 1 1
// Arrows: e6e8

cql()
flipcolor {
  btm
  r & horizontal 1 k == 2
  Q & down 2 k
  mate
}
