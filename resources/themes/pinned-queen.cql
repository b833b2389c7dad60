// Title: Pinned queen
// Also: queen pin, pin
// Category: Tactics
// Sentence: A protected rook or bishop pins the queen to its king.
// Diagram: 4kb1r/4ppp1/2q5/1B6/8/2N5/5PPP/3R2K1 b - - 1 1
// Arrows: b5e8

cql()
flipcolor {
  btm
  Pinner = pin from [RB] through q to k
  Pinner attackedby A
}
