// Title: Two-rook sacrifice
// Also: double rook sacrifice, rook sacrifice
// Category: Sacrifices
// Sentence: The winner lets the enemy queen take both rooks on the first rank.
// Diagram: r4rk1/5pp1/5P1p/7Q/8/3B4/1qP2PP1/R3K2R b - - 0 1
// Arrows: b2a1 a1h1

cql()
flipcolor {
  result 1-0
  line --> move from q capture Ra-h1
       --> .{1,7}
       --> move from q capture Ra-h1
       --> {r == 2  not move capture [qr]}
}
