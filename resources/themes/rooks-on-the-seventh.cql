// Title: Rooks on the seventh
// Also: rooks on the seventh rank, rooks on the 7th, rooks on the 7th rank, pigs on the seventh, seventh rank
// Category: Structures
// Sentence: Both rooks have reached the seventh rank, and the king is confined behind it.
// Diagram: r4rk1/p1RR1ppp/8/8/8/8/5PPP/6K1 b - - 1 1
// Arrows: c7g7

cql()
flipcolor {
  ray horizontal (Ra-h7 Ra-h7)
  ka-h8
}
