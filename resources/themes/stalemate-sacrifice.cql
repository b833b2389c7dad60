// Title: Stalemate sacrifice
// Also: desperado, stalemate trick, stalemate trap
// Category: Study themes
// Sentence: The last piece that can move is thrown away, and its capture leaves stalemate.
// Diagram: 6k1/1R6/8/8/8/7p/5q1P/7K w - - 0 1
// Arrows: b7g7

cql()
flipcolor
  line --> move from [QRBN]
       --> move capture [QRBN]
       --> stalemate
