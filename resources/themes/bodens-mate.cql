// Title: Boden's mate
// Also: criss-cross mate
// Category: Mating patterns
// Sentence: Two bishops on crossing diagonals mate a king that is hemmed in by its own men.
// Diagram: 2kr4/p2n4/B1p5/8/5B2/8/5PP1/6K1 b - - 1 1
// Arrows: a6c8 f4b8

cql()
flipcolor flipvertical {
  btm
  ka-h8
  a attackedby k
  not B attackedby k
  // One bishop checks from the left, and the other covers from the right.
  (B & southwest k) attacks k
  Flights = _ attackedby k
  Flights in . attackedby B
  (B & southeast Flights) attacks Flights
  mate
}
