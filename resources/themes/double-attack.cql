// Title: Double attack
// Also: fork
// Category: Tactics
// Sentence: A queen, rook or bishop attacks two things at once, and wins a piece.
// Diagram: r5k1/p5pp/8/3Q4/8/8/P4PPP/6K1 b - - 1 1
// Arrows: d5g8 d5a8

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  Attacker = [QRB] & to
  Left = from
  Loose = [rbn] & ~(. attackedby a)
  // Both threats are new.
  Prey = (k | Loose) attackedby Attacker & ~parent:{. attackedby Left}
  Prey >= 2
  not parent:move previous capture [QRBN]
  Goal = Lead() + 3
  line --> not move capture [QRBN]
       --> move from Attacker capture Prey
       --> Keeps(Goal)
}
