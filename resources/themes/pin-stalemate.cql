// Title: Stalemate with a pin
// Also: pin stalemate
// Category: Study themes
// Sentence: The stalemated side still has a piece, but it is pinned.
// Diagram: kb5R/8/1K6/8/8/8/8/8 b - - 1 1
// Arrows: h8a8

cql()
flipcolor {
  btm
  pin through [qrbn] to k
  stalemate
}
