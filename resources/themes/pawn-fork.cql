// Title: Pawn fork
// Also: fork
// Category: Tactics
// Sentence: A pawn attacks two pieces at once, and wins one of them.
// Diagram: 3r2k1/5ppp/3b1n2/4P3/5P2/2N5/6PP/4R1K1 b - - 0 1
// Arrows: e5d6 e5f6

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  Pawn = P & to  // "to" is where the last move ended
  Prey = [kqrbn] attackedby Pawn
  Prey == 2
  Goal = Lead() + 2
  // Black resigns, or loses a piece.
  {terminal  result 1-0} or
    line --> .
         --> move from Pawn capture Prey
         --> Keeps(Goal)
}
