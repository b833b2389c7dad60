// Title: Triangulation
// Category: Endgames
// Sentence: The king takes three moves to return, and hands the same position back with the opponent to move.
// Diagram: 2k5/8/p1P5/P2K4/8/8/8/8 w - - 0 1
// Arrows: d5d4 d4c4 c4d5

cql()
flipcolor {
  wtm
  not [QRqr]
  Start = currentposition
  line --> move from K --> .
       --> move from K --> .
       --> move from K
       --> {Start & currentposition == .}
}
