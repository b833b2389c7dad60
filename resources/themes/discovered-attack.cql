// Title: Discovered attack on the queen
// Also: discovery
// Category: Tactics
// Sentence: A piece moves away with check and uncovers an attack that wins the queen.
// Diagram: 5rk1/5ppB/8/3q4/8/8/5PPP/3R2K1 b - - 0 1
// Arrows: h7g8 d1d5

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  to attacks k
  // The attack runs through the square that was just left.
  Attacker = ([QRB] & ~to) attacks q
  xray(Attacker from q)
  Goal = parent:Lead() + 2
  line --> .
       --> move from Attacker capture q
       --> Keeps(Goal)
}
