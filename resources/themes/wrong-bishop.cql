// Title: Wrong bishop
// Also: wrong-coloured bishop, wrong rook's pawn
// Category: Endgames
// Sentence: A rook's pawn cannot win when the bishop does not control the corner that the king has reached.
// Diagram: 6k1/8/7P/6K1/8/3B4/8/8 w - - 1 2

cql()
flipcolor flipvertical {
  a == 1
  kg-h7-8
  P
  A in K | Ph2-7 | light B  // h8 is dark
  B
}
