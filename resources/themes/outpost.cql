// Title: Knight outpost
// Also: outpost
// Category: Structures
// Sentence: A knight settles in the enemy half, protected by a pawn, where no pawn can drive it away.
// Diagram: r2q1rk1/pp2bppp/3p4/3Np3/4P3/8/PPP2PPP/R2Q1RK1 b - - 1 1
// Arrows: e4d5

cql()
flipcolor {
  Knight = (Nc-f5-6 & to) attackedby P
  Knight
  not p & up horizontal 1 Knight
  power a >= 15
  // It stays for three moves.
  line --> {N & Knight}{7}
}
