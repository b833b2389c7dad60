// Title: Valladão task
// Also: Valladão
// Category: Study themes
// Sentence: One side castles, captures en passant and underpromotes, all in the same game.
// Diagram: 3N4/8/2k5/8/8/8/8/5RK1 b - - 0 4
// Arrows: d7d8

cql()
flipcolor {
  btm
  // The move that completes the three.
  castle or enpassant or move previous promote [RBN]
  find <-- {btm  move previous promote [RBN]}
  find <-- {btm  enpassant}
  find <-- {btm  castle}
}
