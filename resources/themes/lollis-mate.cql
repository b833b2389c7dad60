// Title: Lolli's mate
// Category: Mating patterns
// Sentence: The queen mates on g7, protected by a pawn that has wedged itself into the castled position.
// Diagram: 5rk1/5pQp/5Pp1/8/8/8/8/6K1 b - - 1 1
// Arrows: f6g7

cql()
flipcolor flipvertical {
  btm
  kg8 Qg7 pg6
  P attacks g7
  mate
}
