// Title: Staircase
// Also: staircase manoeuvre
// Category: Study themes
// Sentence: The queen climbs the board in single steps, giving check on each.
// Diagram: 6r1/7k/8/8/8/2Q5/p7/5K2 w - - 0 1
// Arrows: c3d3 d3d4 d4e4 e4e5

cql()
flipcolor flip
  line nestban
    --> (move from Q to right 1 Q --> check
         --> move from Q to up 1 Q --> check){2,}
