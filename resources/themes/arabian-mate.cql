// Title: Arabian mate
// Also: Arab mate, Arabian
// Category: Mating patterns
// Sentence: A rook mates the cornered king from the next square, protected by a knight that also covers the way out.
// Diagram: r6k/7R/5Np1/8/8/8/6P1/6K1 b - - 1 1
// Arrows: f6h7 f6g8

cql()
flipcolor flip {
  btm
  kh8 Rh7 Nf6
  mate
}
