// Title: Exchange sacrifice on c3
// Also: Sicilian exchange sacrifice
// Side: Black
// Category: Sacrifices
// Sentence: As in the Sicilian, a rook takes the knight on c3 to break up the pawns there.
// Diagram: 5rk1/4ppbp/3p1np1/q7/4P3/2r1BP2/PPP1Q3/2KR3R w - - 0 2
// Arrows: c8c3

cql()
flipcolor {
  move previous from rc4-8 capture Nc3
  line --> move from Pb2 capture r
       --> not move capture [QRBN]
}
