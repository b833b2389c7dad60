// Title: Pawn storms on opposite wings
// Also: opposite castling, opposite-side castling, pawn storm
// Side: neither
// Category: Structures
// Sentence: The kings stand on opposite wings, and each side throws its pawns at the other's.
// Diagram: 2r2rk1/2q1bppp/p2ppn2/1p6/4P1PP/2N1BP2/PPPQ4/1K1R3R b - - 0 1
// Arrows: h4h5 b5b4

cql()
flipcolor {
  Q q
  Ka-c1-2 kg-h7-8
  Pg-h4-6 == 2
  pa-b3-5
}
