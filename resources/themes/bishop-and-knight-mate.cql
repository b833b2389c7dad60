// Title: Bishop and knight mate
// Also: knight and bishop mate, mate with bishop and knight, KBN mate
// Category: Endgames
// Sentence: The hardest of the basic mates, played out to the end.
// Diagram: 7k/8/6KN/4B3/8/8/8/8 b - - 1 1
// Arrows: e5h8

cql()
flipcolor {
  btm
  A == 3  a == 1
  B  N
  mate
}
