// Title: Knight fork
// Also: fork
// Category: Tactics
// Sentence: A knight attacks two pieces at once, and wins one of them.
// Diagram: r3k3/ppN2ppp/8/8/8/8/PP3PPP/6K1 b - - 1 1
// Arrows: c7a8 c7e8

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  Knight = N & to  // "to" is where the last move ended
  // A bishop is worth attacking only if it is unprotected.
  Prey = ([kqr] | b & ~(. attackedby a)) attackedby Knight
  Prey >= 2
  not move legal to Knight
  Goal = Lead() + 2
  // Black resigns, or loses a piece.
  {terminal  result 1-0} or
    line --> .
         --> move from Knight capture Prey
         --> Keeps(Goal)
}
