// Title: Underpromotion
// Also: underpromotes
// Side: just moved
// Category: Study themes
// Sentence: A pawn becomes a rook, bishop or knight, and the new piece is not simply taken.
// Diagram: 2R5/8/8/8/3r4/8/2K5/k7 b - - 0 1
// Arrows: c7c8

cql()
move previous promote [RBN]
not move capture to
