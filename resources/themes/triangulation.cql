// Title: Triangulation
// Category: Endgames
// Sentence: In a pawn ending the king takes three moves to return, hands the same position back with the opponent to move, and wins.
// Diagram: 2k5/8/p1P5/P7/3K4/8/8/8 b - - 1 1
// Arrows: d5d4 d4c4 c4d5

cql()
flipcolor {
  result 1-0
  not [QRBNqrbn]
  K & to
  Start = parent
  line --> . --> move from K
       --> . --> move from K
       // Every square holds what it held before the three moves.
       --> {Start & currentposition == .}
}
