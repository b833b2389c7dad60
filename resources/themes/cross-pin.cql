// Title: Cross-pin
// Category: Tactics
// Sentence: One piece is pinned twice, to its king along one line and to its queen along another, and material is lost.
// Diagram: 3q2k1/6pp/8/3b4/8/1B6/5PPP/3R2K1 b - - 1 1
// Arrows: b3g8 d1d8

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  ToKing = pin through [rbn] to k
  ToQueen = pin through [rbn] from [RB] to q
  Pinned = ToKing & ToQueen
  to attacks Pinned  // the last move made one of the pins
  Goal = parent:Lead() + 2
  // Black resigns, or soon loses that piece or the queen.
  {terminal  result 1-0} or
    line --> .{1,3}
         --> move capture (Pinned | q)
         --> Keeps(Goal)
}
