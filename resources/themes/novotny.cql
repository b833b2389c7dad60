// Title: Novotny
// Also: Nowotny, interference
// Category: Study themes
// Sentence: A piece is offered where the lines of a rook and a bishop cross, and whichever takes it blocks the other.
// Diagram: 8/P5P1/8/2K5/7k/8/6R1/6rb b - - 1 1
// Arrows: g1g8 h1a8

cql()
flipcolor {
  btm
  not move previous capture .
  Crossing = to
  RookLine = xray(r Crossing .)
  BishopLine = xray(b Crossing .)
  RookLine
  BishopLine
  // The blocked line lets a pawn promote, or a piece give mate.
  line --> move from [rb] capture Crossing
       --> {move to (RookLine | BishopLine)  move promote A or child:mate}
}
