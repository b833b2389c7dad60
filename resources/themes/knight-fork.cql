// Title: Royal fork
// Also: family fork, fork
// Category: Tactics
// Sentence: A knight that cannot be taken checks the king and attacks the queen.
// Diagram: r5k1/4Nppp/2q5/8/8/8/5PPP/4R1K1 b - - 1 1
// Arrows: e7g8 e7c6

cql()
flipcolor {
  btm
  Forker = (N attacks k) & (N attacks q)
  Forker & ~(. attackedby a)
}
