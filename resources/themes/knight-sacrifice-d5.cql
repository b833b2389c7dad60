// Title: Knight sacrifice on d5
// Also: d5 sacrifice
// Category: Sacrifices
// Sentence: As in the Sicilian, a knight steps onto a guarded square to open the e-file against the king.
// Diagram: 1q2kb1r/1b1n1pp1/p2pp3/1p1N4/3NP3/1B6/2P2PP1/3QR1K1 b - - 1 1
// Arrows: c3d5 e1e8

cql()
flipcolor {
  ke8 pd6
  move previous from N to _d5
  line --> move from pe6 capture N
       --> move from Pe4 capture pd5
}
