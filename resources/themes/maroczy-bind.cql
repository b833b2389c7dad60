// Title: Maróczy bind
// Also: Maróczy, Maróczy structure
// Category: Structures
// Sentence: Pawns on c4 and e4 clamp down on d5 after the d-pawn has been exchanged for the c-pawn.
// Diagram: r1bqkbnr/pp1ppp1p/2n3p1/8/2PNP3/8/PP3PPP/RNBQKB1R b KQkq - 0 5
// Arrows: c4d5 e4d5

cql()
flipcolor {
  Pc4 Pe4
  not Pd1-8
  pd6-7 pe6-7
  not p[c1-8,d1-5]
  power A >= 20
}
