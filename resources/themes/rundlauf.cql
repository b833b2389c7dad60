// Title: Rundlauf
// Also: round trip
// Side: just moved
// Category: Study themes
// Sentence: In four moves in a row, a rook or queen travels round a rectangle to where it began.
// Diagram: 7k/7p/8/8/8/8/5R2/K7 b - - 1 1
// Arrows: b2f2 f2f6 f6b6 b6b2

cql()
piece Runner in [QRqr] & to {
  Home = from
  flip {
    Runner & right Home
    child:line singlecolor
      --> move from Runner to up Runner
      --> move from Runner to left Runner
      --> move from Runner to (Home & down Runner)
  }
}
