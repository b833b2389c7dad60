// Title: Excelsior
// Category: Study themes
// Sentence: A pawn runs from its home square to promotion without a pause.
// Diagram: 8/8/8/8/8/7k/1P6/7K w - - 0 1
// Arrows: b2b8

cql()
flipcolor {
  wtm
  piece Pawn in move from Pa-h2
    line singlecolor
      --> {move from Pawn}{4,5}
      --> move from Pawn promote A
}
