// Title: Knight against bad bishop
// Also: bad bishop, good knight against bad bishop
// Category: Endgames
// Sentence: The bishop is hampered by three or more of its own pawns, blocked on squares of its colour.
// Diagram: 8/3bk3/4p3/1p1pPp2/1P1P1P2/3K1N2/8/8 b - - 1 1

cql()
flipcolor flipvertical {  // the mirror image swaps light and dark
  not [QRBqrn]
  N == 1  b == 1
  light b
  Blocked = p & up 1 P
  light Blocked >= 3
}
