// Title: Isolated queen's pawn
// Also: IQP, isolani, isolated pawn, isolated d-pawn
// Category: Structures
// Sentence: A middlegame with a lone pawn on d4, on a file that is open for the opponent.
// Diagram: rnbqkb1r/pp3ppp/4pn2/8/2BP4/5N2/PP3PPP/RNBQ1RK1 b kq - 0 7

cql()
flipcolor {
  Pd4 & isolatedpawns
  not pd1-8
  not Pd4 attackedby p
  power A >= 25
}
