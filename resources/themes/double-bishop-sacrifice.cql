// Title: Double bishop sacrifice
// Also: Lasker's sacrifice, two bishop sacrifice
// Category: Sacrifices
// Sentence: One bishop is given up on h7 and the other on g7, stripping the king of its pawns.
// Diagram: 5rk1/4bppB/2q1p3/4B2n/5P2/4P3/4Q1PP/5RK1 b - - 0 1
// Arrows: d3h7 e5g7

cql()
flipcolor {
  kg8
  move previous from B capture ph7
  line --> move from k capture B
       --> move from Q
       --> move from k
       --> move from B capture pg7
}
