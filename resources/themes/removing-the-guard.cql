// Title: Removing the guard
// Also: removing the defender, removal of the guard, removal of the defender, undermining
// Category: Tactics
// Sentence: The only defender of a piece is captured, and the piece falls.
// Diagram: 6k1/4rppp/5B2/3b4/8/8/5PPP/3R2K1 b - - 0 1
// Arrows: g5f6 d1d5

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  move previous capture [qrbn]
  not parent:move previous capture [QRBN]  // not a recapture
  Guard = to
  Victim = parent:{square x in [qrbn] attackedby A  a attacks x == Guard}
  Goal = parent:Lead() + 2
  line --> {move capture Guard  not move from Victim}
       --> move capture (Victim & ~(. attackedby a))
       --> Keeps(Goal)
}
