// Title: Pin
// Also: pinned piece
// Category: Tactics
// Sentence: A piece is pinned to its king or queen, cannot get away, and is won.
// Diagram: 4k3/pp3ppp/3p4/4n3/8/8/PP3PPP/4R1K1 b - - 1 1
// Arrows: e1e8 f2f4

cql()
function Lead() { power A - power a }

function Keeps(Wanted) {
  // White has this lead, and still has it after the reply, if Black plays on.
  Lead() >= Wanted
  if terminal then result 1-0 else child:Lead() >= Wanted
}

flipcolor {
  btm
  Pinner = to
  Pinned = (pin through [rbn] from Pinner to k) |
           (pin through [rbn] from (Pinner & [RB]) to q)
  Pinned
  // Neither side has just taken a piece, so this is no exchange.
  Lead() - parent:Lead() <= 1
  not parent:move previous capture [QRBN]
  Goal = Lead() + 2
  line --> {not move from Pinned  not move capture [QRBNqrbn]}{1,5}
       --> {pin through Pinned to [kq] or not a attacks Pinned
            move capture Pinned}
       --> Keeps(Goal)
}
