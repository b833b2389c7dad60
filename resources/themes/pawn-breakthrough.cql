// Title: Pawn breakthrough
// Also: breakthrough
// Category: Endgames
// Sentence: In a pawn ending one or two pawns are given up, so that another runs through and wins.
// Diagram: 8/ppp3k1/1P6/P1P5/8/8/8/6K1 b - - 0 1
// Arrows: b5b6 a5a6 c5c6

cql()
flipcolor {
  result 1-0
  not [QRBNqrbn]
  btm
  to & P
  not move previous capture .
  Stopped = P & ~passedpawns
  line nestban
    --> (move from p capture P
         --> {move from P & Stopped  not move capture .}){1,2}
    --> to & passedpawns & a-h5-7
}
