// Title: Passed pawn
// Also: passer
// Category: Structures
// Sentence: A pawn that no enemy pawn can stop reaches the sixth rank, and is not simply taken.
// Diagram: 3r2k1/pp3ppp/3P4/8/8/8/P4PPP/3R2K1 b - - 0 1
// Arrows: d6d8

cql()
flipcolor
  piece Pawn in Pa-h6 & to & passedpawns
    not line --> .{1,4} --> not Pawn
