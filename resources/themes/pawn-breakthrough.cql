// Title: Pawn breakthrough
// Also: breakthrough
// Category: Endgames
// Sentence: In a pawn ending two pawns are given up so that a third can queen.
// Diagram: 8/ppp3k1/8/PPP5/8/8/8/6K1 w - - 0 1
// Arrows: b5b6 a5a6 c5c6

cql()
flipcolor {
  not [QRBNqrbn]
  line --> {move from P  not move capture p}
       --> move from p capture P
       --> {move from P  not move capture p}
       --> move from p capture P
       --> {move from P  not move capture p}
}
