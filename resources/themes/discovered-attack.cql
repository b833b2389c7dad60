// Title: Discovered attack on the queen
// Also: discovered attack, discovery
// Category: Tactics
// Sentence: A piece moves away with check and uncovers an attack that wins the queen.
// Diagram: 5rk1/5ppB/8/3q4/8/8/5PPP/3R2K1 b - - 0 1
// Arrows: h7g8 d1d5

cql()
flipcolor {
  btm
  to attacks k
  // The attack runs through the square that was just left.
  xray([QRB] from q)
  line --> . --> move capture q
}
