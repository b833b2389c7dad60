// Title: Bishop sacrifice on h6
// Also: h6 sacrifice
// Category: Sacrifices
// Sentence: A bishop is given up for the two pawns in front of the king, and the queen moves in.
// Diagram: 3q1rk1/4bpp1/2n4B/8/8/3B1N2/3Q1PPP/6K1 b - - 0 1
// Arrows: e3h6

cql()
flipcolor {
  kg-h7-8
  move previous from B capture ph6
  line --> move from pg7 capture B
       --> move from Q capture ph6
}
