// Title: Valladão task
// Also: Valladão
// Category: Study themes
// Sentence: One side castles, captures en passant and underpromotes, all in the same game.
// Diagram: 1k6/3p4/8/4P3/8/8/8/4K2R w K - 0 1
// Arrows: e1g1 e5d6

cql()
initial
flipcolor {
  find move from K castle
  find move from P enpassant
  find move from P promote [RBN]
}
