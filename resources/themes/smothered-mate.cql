// Title: Smothered mate
// Also: smothered
// Category: Mating patterns
// Sentence: A knight mates a king that is walled in by its own men.
// Diagram: 6rk/5Npp/8/8/8/8/6PP/6K1 b - - 1 1
// Arrows: f7h8

cql()
flipcolor {
  btm
  N attacks k
  . attackedby k in a
  mate
}
