// Title: Outside passed pawn
// Also: outside passer
// Category: Endgames
// Sentence: In a pawn ending with equal numbers, a distant passed pawn draws the enemy king away.
// Diagram: 8/8/3kp1p1/5p2/P2K1P2/6P1/8/8 b - - 0 1
// Arrows: a4a8

cql()
flipcolor flipvertical {
  not [QRBNqrbn]
  P == #p
  Pa-b2-7 & passedpawns
  p in d-h1-8
}
