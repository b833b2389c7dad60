// Title: Windmill
// Also: see-saw
// Category: Tactics
// Sentence: A rook alternates discovered and direct checks, while the king can only shuffle to and fro.
// Diagram: 4rn1k/pb3pR1/5B1p/7q/8/8/5PPP/6K1 w - - 0 1
// Arrows: f6h8 g7f7

cql()
flipcolor {
  wtm
  piece Rook in R
    line nestban
      --> (move from Rook --> {B attacks k  move from k}
           --> move from Rook --> {Rook attacks k  move from k}){2,}
}
