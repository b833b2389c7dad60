// Title: Rook behind the passed pawn
// Also: Tarrasch rule
// Category: Endgames
// Sentence: In a rook ending the rook pushes its passed pawn from behind, while the other rook blocks it.
// Diagram: 8/5pk1/r5p1/P7/8/6P1/5PK1/R7 b - - 1 1
// Arrows: a1a5

cql()
flipcolor {
  not [QBNqbn]
  R == 1  r == 1
  Passer = P & passedpawns
  ray up (R Passer r)
}
