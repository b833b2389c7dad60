// Title: King hunt
// Also: king chase
// Category: Tactics
// Sentence: With plenty of pieces still on the board, the king is driven into the enemy camp and mated.
// Diagram: rn3r2/pbppq1p1/1p2pN2/8/3P2NP/6P1/PPPKBP1R/R5k1 b - - 6 18
// Arrows: a1g1

cql()
flipcolor {
  btm
  ka-h1-3
  power a >= 15
  mate
}
