// Title: Discovered attack
// Also: discovery
// Category: Tactics
// Sentence: A piece moves away with a threat of its own, and the piece behind it wins material.
// Diagram: 6k1/p2b1ppp/7r/5N2/8/8/P4PPP/3R2K1 b - - 1 1
// Arrows: d4f5 d1d7

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  // The attack runs through the square that was just left.
  Attacker = [QRB] & ~to
  Prey = xray(Attacker from [qrbn])
  Prey
  to attacks ([kqr] & ~Prey)
  not parent:move previous capture [QRBN]
  Goal = max(Lead() - 1  parent:Lead() + 2)
  line --> not move from Prey
       --> move from Attacker capture Prey
       --> Keeps(Goal)
}
