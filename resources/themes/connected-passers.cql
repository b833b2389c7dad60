// Title: Connected passed pawns against a rook
// Also: connected passed pawns, connected passers
// Category: Endgames
// Sentence: Two passed pawns side by side on the sixth rank are more than a rook can stop.
// Diagram: 8/6k1/1PP5/8/8/3r4/8/6K1 b - - 0 1
// Arrows: b6b8 c6c8

cql()
flipcolor {
  not [QRBN]
  not [qbn]
  r == 1
  Passers = Pa-h6-7 & passedpawns
  Passers & right 1 Passers
  not move capture .  // not the middle of an exchange
}
