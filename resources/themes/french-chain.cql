// Title: French pawn chain
// Also: French chain, French structure, pawn chain
// Category: Structures
// Sentence: The centre is locked with a pawn on e5, and the chain is attacked at its base.
// Diagram: rnbqkbnr/pp3ppp/4p3/2ppP3/3P4/8/PPP2PPP/RNBQKBNR w KQkq - 0 4
// Arrows: c5d4

cql()
flipcolor {
  Pd4 Pe5
  pc5 pd5 pe6
}
