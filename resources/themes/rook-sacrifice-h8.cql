// Title: Rook sacrifice in the corner
// Also: rook sacrifice on h8
// Category: Sacrifices
// Sentence: A rook is given up on h8, so that the queen reaches the h-file with check.
// Diagram: 5rkR/6p1/q5P1/8/8/8/1PP5/2KQ4 b - - 1 1
// Arrows: h1h8 d1h5

cql()
flipcolor flipvertical {
  move previous from R to _h8
  line --> move from k capture R
       --> move from Q to h1-7
       --> check
}
