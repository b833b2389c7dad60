// Title: Exchange sacrifice on c3
// Also: exchange sacrifice, Sicilian exchange sacrifice
// Side: Black
// Category: Sacrifices
// Sentence: As in the Sicilian, a rook takes the knight on c3 to break up the pawns there.
// Diagram: 2r2rk1/4ppbp/3p1np1/q7/4P3/2N1BP2/PPP1Q3/2KR3R b - - 0 1
// Arrows: c8c3

cql()
flipcolor
  line --> move from rc4-8 capture Nc3
       --> move from Pb2 capture r
       --> not move capture [QRBN]
