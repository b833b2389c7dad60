// Title: Skewer
// Category: Tactics
// Sentence: The king has to step out of check, and the queen or rook behind it falls.
// Diagram: 8/r2k3R/6p1/8/8/6P1/6K1/8 b - - 1 1
// Arrows: h7a7

cql()
flipcolor {
  btm
  Behind = xray([QRB] k [qr])
  Behind
  line --> move from k
       --> move capture Behind
}
