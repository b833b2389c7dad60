// Title: Two-rook sacrifice
// Also: double rook sacrifice, rook sacrifice
// Category: Sacrifices
// Sentence: The winner lets both rooks be taken on the first rank, to gain time for the attack.
// Diagram: r4rk1/5pp1/5P1p/7Q/8/3B4/1qP2PP1/R3K2R b - - 0 1
// Arrows: b2a1 a1h1

cql()
function Lead() { power A - power a }

flipcolor {
  result 1-0
  btm
  Before = Lead()
  line --> move from [qb] capture Ra-h1
       --> not move capture [qb]
       --> .{0,6}
       --> move from [qb] capture Ra-h1
       --> .
       // White has had a move, and little in return.
       --> {r == 2  Lead() <= Before - 7}
}
