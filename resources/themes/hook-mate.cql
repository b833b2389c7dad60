// Title: Hook mate
// Category: Mating patterns
// Sentence: A rook gives mate, protected by a knight beside the king, which a pawn protects in turn.
// Diagram: 4R3/4kp2/4bN2/4P3/8/8/8/6K1 b - - 1 1
// Arrows: e5f6 f6e8

cql()
flipcolor {
  btm
  Rook = R & orthogonal 1 k
  Knight = (N attacks Rook) attackedby k
  P attacks Knight
  mate
}
