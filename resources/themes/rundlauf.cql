// Title: Rundlauf
// Also: round trip
// Side: to move
// Category: Study themes
// Sentence: In four moves in a row, a rook or queen travels round a rectangle to where it began.
// Diagram: 7k/7p/8/8/8/8/1R6/K7 w - - 0 1
// Arrows: b2f2 f2f6 f6b6 b6b2

cql()
piece Runner in move from [QRqr] {
  Home = Runner
  flip line singlecolor
    --> move from Runner to right Runner
    --> move from Runner to up Runner
    --> move from Runner to left Runner
    --> move from Runner to (Home & down Runner)
}
