// Title: Double check
// Category: Tactics
// Sentence: Two pieces give check at once, so the king has to move.
// Diagram: 1nbk1b1r/1p3pp1/2p5/6B1/8/8/PPP5/2KR4 b - - 1 1
// Arrows: g5d8 d1d8

cql()
flipcolor {
  btm
  A attacks k == 2
}
