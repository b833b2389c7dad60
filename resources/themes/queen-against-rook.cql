// Title: Queen against rook
// Category: Endgames
// Sentence: The queen wins by forcing the rook away from its king.
// Diagram: 1k6/1r6/2K5/Q7/8/8/8/8 b - - 1 1

cql()
flipcolor {
  A == 2  a == 2
  Q  r
  not move capture .  // not the middle of an exchange
}
