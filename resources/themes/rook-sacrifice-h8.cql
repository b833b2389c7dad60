// Title: Rook sacrifice in the corner
// Also: rook sacrifice, rook sacrifice on h8
// Category: Sacrifices
// Sentence: A rook is given up on h8, so that the queen reaches the h-file with check.
// Diagram: 5rk1/6p1/q5P1/8/8/8/1PP5/2KQ3R w - - 0 1
// Arrows: h1h8 d1h5

cql()
flipcolor flipvertical
  line --> move from R to _h8
       --> move from k capture R
       --> move from Q to h1-7
       --> check
