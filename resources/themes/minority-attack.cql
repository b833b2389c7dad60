// Title: Minority attack
// Category: Structures
// Sentence: In the Carlsbad structure the b-pawn advances against the pawn majority, to leave a weakness on c6.
// Diagram: r2qr1k1/pp2bppp/2p2n2/1P1p4/3P4/2NBP3/P1Q2PPP/1R3RK1 b - - 0 1
// Arrows: b5c6

cql()
flipcolor {
  move previous from Pb4 to b5
  Pd4
  not Pc1-8
  pc6 pd5
  pb6-7 or pa6
  not pe1-8
}
