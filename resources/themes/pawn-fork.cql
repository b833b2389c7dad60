// Title: Pawn fork
// Also: fork
// Category: Tactics
// Sentence: A protected pawn steps forward and attacks two pieces at once.
// Diagram: 3r2k1/5ppp/3b1n2/4P3/5P2/2N5/6PP/4R1K1 b - - 0 1
// Arrows: e5d6 e5f6

cql()
flipcolor {
  btm
  Pawn = P & to  // "to" is where the last move ended
  [qrbn] attackedby Pawn == 2
  Pawn attackedby A
}
