// Title: Opera mate
// Also: opera house mate
// Category: Mating patterns
// Sentence: A rook mates beside the king on the back rank, protected by a bishop that also covers the way out.
// Diagram: 3Rkb1r/5pp1/8/6B1/8/8/1PP5/2K5 b - - 1 1
// Arrows: d8e8 g5d8

cql()
flipcolor {
  btm
  Rook = Ra-h8 & horizontal 1 k
  Bishop = B attacks Rook
  Bishop attacks (_ attackedby k)
  mate
}
