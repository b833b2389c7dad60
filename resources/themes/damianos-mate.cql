// Title: Damiano's mate
// Category: Mating patterns
// Sentence: The queen mates on h7, protected by a pawn on g6.
// Diagram: 5rk1/6pQ/6P1/8/8/8/8/6K1 b - - 1 1
// Arrows: g6h7

cql()
flipcolor flipvertical {
  btm
  kg8 Qh7 Pg6
  mate
}
