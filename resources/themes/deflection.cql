// Title: Deflection
// Also: overloading, overloaded piece
// Category: Tactics
// Sentence: A defender is made to capture, and the piece that it guarded falls.
// Diagram: 3qkb1r/pp2pBpp/8/8/8/8/PP3PPP/3Q2K1 b - - 0 1
// Arrows: e8f7 d1d8

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  // Black has not just taken a piece or promoted.
  not parent:{move previous capture [QRBN] or move previous promote A}
  Bait = to
  Guard = move from a capture Bait
  Guard
  Victim = square x in [qrbn] attackedby A  a attacks x == Guard
  Goal = parent:Lead() + 2
  line --> move capture Bait
       --> move capture (Victim & ~(. attackedby a))
       --> Keeps(Goal)
}
