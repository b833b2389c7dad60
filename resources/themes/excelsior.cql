// Title: Excelsior
// Category: Study themes
// Sentence: A pawn runs from its home square to promotion without a pause.
// Diagram: 8/8/8/8/1P6/7k/8/7K b - b3 0 1
// Arrows: b2b8

cql()
flipcolor {
  from & a-h2
  piece Pawn in P & to
    child:line singlecolor
      --> {move from Pawn}{3,4}
      --> move from Pawn promote A
}
