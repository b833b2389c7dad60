// Title: Double bishop sacrifice
// Also: Lasker's sacrifice, two bishop sacrifice, bishop sacrifice
// Category: Sacrifices
// Sentence: One bishop is given up on h7 and the other on g7, stripping the king of its pawns.
// Diagram: 5rk1/4bppp/2q1p3/4B2n/5P2/3BP3/4Q1PP/5RK1 w - - 0 1
// Arrows: d3h7 e5g7

cql()
flipcolor {
  kg8
  line --> move from B capture ph7
       --> move from k capture B
       --> move from Q
       --> move from k
       --> move from B capture pg7
}
