// Title: Windmill
// Also: see-saw
// Category: Tactics
// Sentence: A piece alternates discovered and direct checks and takes what it meets, while the king can only shuffle to and fro.
// Diagram: 4rn1k/pb3R2/5B1p/7q/8/8/5PPP/6K1 b - - 0 1
// Arrows: f6h8 g7f7

cql()
flipcolor {
  btm
  check
  Before = parent:{#a}
  piece Mill in [RBN] & to
    line nestban
      --> ({(A & ~Mill) attacks k  move from k} --> move from Mill
           --> {Mill attacks k  move from k} --> move from Mill)+
      // By the last discovered check it has taken two men or more.
      --> {(A & ~Mill) attacks k  #a <= Before - 2}
}
