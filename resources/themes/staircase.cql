// Title: Staircase
// Also: staircase manoeuvre
// Category: Study themes
// Sentence: The queen climbs the board in single steps, giving check on each.
// Diagram: 6r1/7k/8/8/8/3Q4/p7/5K2 b - - 1 1
// Arrows: c3d3 d3d4 d4e4 e4e5

cql()
flipcolor flip
  line nestban
    --> {check  Q & to & right 1 from}
    --> move from Q to up 1 Q
    --> (check --> move from Q to right 1 Q
         --> check --> move from Q to up 1 Q)+
    --> check
