// Title: Ladder mate
// Also: lawnmower mate, rook roller
// Category: Mating patterns
// Sentence: One heavy piece mates along the edge, while another holds the line next to it.
// Diagram: 1R2k3/R7/8/8/8/8/8/6K1 b - - 1 1
// Arrows: b8e8 a7h7

cql()
flipcolor rotate90 {
  btm
  [RQ]a-h8 attacks ka-h8
  a-h7 attackedby k in . attackedby [RQ]a-h7
  mate
}
