// Title: Octopus knight
// Also: octopus
// Category: Structures
// Sentence: A knight, protected by a pawn, settles on the sixth rank and stays there for three moves or more.
// Diagram: 1r4k1/p2b1pp1/3Np3/4P3/5P2/8/P5P1/3R2K1 b - - 1 1
// Arrows: e5d6

cql()
flipcolor
  piece Knight in Nc-f6 attackedby P
    line nestban --> {Knight & c-f6}{7,}
