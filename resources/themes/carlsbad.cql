// Title: Carlsbad structure
// Also: Carlsbad pawn structure, Karlsbad structure, Carlsbad
// Category: Structures
// Sentence: The pawns of the Queen's Gambit Exchange, which invite a minority attack on the queenside.
// Diagram: rnbqkb1r/pp3ppp/2p2n2/3p2B1/3P4/2N1P3/PP3PPP/R2QKBNR b KQkq - 0 6
// Arrows: b2b4

cql()
flipcolor {
  Pd4 Pe3
  not Pc1-8
  pc6 pd5
  not pe1-8
  Pd-e1-8 == 2  pc-d1-8 == 2
  power A >= 20
}
