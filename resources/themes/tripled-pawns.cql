// Title: Tripled pawns
// Category: Structures
// Sentence: Three pawns of one colour stand on the same file.
// Diagram: rnbqk2r/pp2nppp/4p3/2PpP3/8/P1P5/2P2PPP/R1BQKBNR b KQkq - 0 7

cql()
// A whole file can only be shifted sideways, so this tries all eight.
flipcolor shifthorizontal {
  Pa1-8 >= 3
  // They last for two moves, so this is not the middle of an exchange.
  not line --> .{1,4} --> Pa1-8 < 3
}
