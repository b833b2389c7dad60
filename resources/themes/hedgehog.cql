// Title: Hedgehog
// Also: hedgehog structure, hedgehog formation
// Side: Black
// Category: Structures
// Sentence: Four pawns wait on the third rank, ready to break out on b5 or d5.
// Diagram: rn1qkb1r/1b3ppp/pp1ppn2/8/2PQ4/2N2NP1/PP2PPBP/R1B2RK1 w kq - 0 9
// Arrows: b6b5 d6d5

cql()
flipcolor {
  pa6 pb6 pd6 pe6
  not pc1-8
  Pc4
  not Pd1-8
}
