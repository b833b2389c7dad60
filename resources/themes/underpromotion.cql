// Title: Underpromotion
// Also: underpromotes
// Side: to move
// Category: Study themes
// Sentence: A pawn becomes a rook, bishop or knight, and the new piece is not simply taken.
// Diagram: 8/2P5/8/8/3r4/8/2K5/k7 w - - 0 1
// Arrows: c7c8

cql()
line --> move promote [RBN]
     --> not move capture to
