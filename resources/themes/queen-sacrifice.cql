// Title: Queen sacrifice and mate
// Also: queen sacrifice
// Category: Sacrifices
// Sentence: The queen is given up for less than a queen, and mate follows within three moves.
// Diagram: 4kb1r/3n1pp1/4q3/4p1B1/4P3/1Q6/1PP5/2KR4 w - - 0 1
// Arrows: b3b8 d1d8

cql()
flipcolor
  line --> {move from Q  not move capture q}
       --> move capture Q
       --> .{1,5}
       --> {btm  mate  not Q}
