// Title: Pinned queen
// Also: queen pin, pin
// Category: Tactics
// Sentence: A protected rook or bishop pins the queen to its king, and wins her.
// Diagram: 4kb1r/4ppp1/2q5/1B6/8/2N5/5PPP/3R2K1 b - - 1 1
// Arrows: b5e8

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  Pinner = pin from ([RB] & to) through q to k
  Pinner attackedby A
  not move legal from [rbnp] to Pinner
  Goal = parent:Lead() + 2
  // Black resigns, or loses the queen.
  {terminal  result 1-0} or
    line --> .
         --> move capture q
         --> Keeps(Goal)
}
