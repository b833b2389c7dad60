// Title: Back-rank mate
// Also: back rank, corridor mate, back row mate
// Category: Mating patterns
// Sentence: A rook or queen mates along the last rank, where the king is shut in by its own men.
// Diagram: 3R2k1/5ppp/8/8/8/8/r4PPP/6K1 b - - 1 1
// Arrows: d8g8

cql()
flipcolor {
  btm
  [RQ]a-h8 attacks ka-h8
  a-h7 attackedby k in a
  mate
}
