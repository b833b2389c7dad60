// Title: Queen sacrifice and mate
// Also: mating queen sacrifice
// Category: Sacrifices
// Sentence: The queen is given up for less than a queen, and mate follows within three moves.
// Diagram: 1Q2kb1r/3n1pp1/4q3/4p1B1/4P3/8/1PP5/2KR4 b - - 1 1
// Arrows: b3b8 d1d8

cql()
flipcolor {
  move previous from Q
  not move previous capture q
  line --> move capture Q
       --> .{1,5}
       --> {btm  mate  not Q}
}
