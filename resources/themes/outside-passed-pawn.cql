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
  Passer = Pa-b2-7 & passedpawns
  Passer == 1
  // All the other pawns hold each other up on the far side.
  [Pp] & ~Passer in d-h1-8
  P >= 2
  passedpawns == Passer
  not move capture .  // not the middle of an exchange
}
