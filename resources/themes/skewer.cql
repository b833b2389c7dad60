// Title: Skewer
// Category: Tactics
// Sentence: The king or queen has to step aside, and the piece behind it is won.
// Diagram: 8/r2k3R/6p1/8/8/6P1/6K1/8 b - - 1 1
// Arrows: h7a7

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  Attacker = to  // where the last move ended
  Behind = xray(Attacker k [qrbn]) | xray((Attacker & [RB]) q [rbn])
  Behind
  Goal = Lead() + 2
  line --> move from [kq]
       --> move from Attacker capture Behind
       --> Keeps(Goal)
}
