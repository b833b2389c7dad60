// Title: Stalemate sacrifice
// Also: desperado, stalemate trick, stalemate trap
// Category: Study themes
// Sentence: The last piece that can move is thrown away, and its capture leaves stalemate.
// Diagram: 6k1/6R1/8/8/8/7p/5q1P/7K b - - 1 1
// Arrows: b7g7

cql()
flipcolor
  line --> move capture ([QRBN] & to)
       --> stalemate
