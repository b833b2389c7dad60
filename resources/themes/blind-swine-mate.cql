// Title: Blind swine mate
// Also: blind swine
// Category: Mating patterns
// Sentence: Two rooks on the seventh rank mate the king between them.
// Diagram: 5rk1/6RR/8/8/8/8/6P1/6K1 b - - 1 1
// Arrows: h7g7 g7g8

cql()
flipcolor {
  btm
  Ra-h7 == 2
  Ra-h7 attacks ka-h8
  mate
}
