// Title: Bishop sacrifice on h6
// Also: bishop sacrifice, h6 sacrifice
// Category: Sacrifices
// Sentence: A bishop is given up for the two pawns in front of the king, and the queen moves in.
// Diagram: 3q1rk1/4bpp1/2n4p/8/8/3BBN2/3Q1PPP/6K1 w - - 0 1
// Arrows: e3h6

cql()
flipcolor {
  kg-h7-8
  line --> move from B capture ph6
       --> move from pg7 capture B
       --> move from Q capture ph6
}
