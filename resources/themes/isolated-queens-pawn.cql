// Title: Isolated queen's pawn
// Also: IQP, isolani, isolated pawn, isolated d-pawn
// Category: Structures
// Sentence: A middlegame with a lone pawn on d4, on a file that is open for the opponent.
// Diagram: rnbqkb1r/pp3ppp/4pn2/8/2BP4/5N2/PP3PPP/RNBQ1RK1 b kq - 0 7

cql()
function Isolani() {
  Pd1-8 == Pd4
  Pd4 & isolatedpawns
  not pd1-8
}

flipcolor {
  Isolani()
  power A >= 25
  // It lasts for three moves, so this is not the middle of an exchange.
  not line --> .{1,6} --> not Isolani()
}
