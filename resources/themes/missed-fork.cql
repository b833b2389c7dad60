// Title: Missed fork
// Also: missed knight fork, overlooked fork
// Category: Mistakes
// Sentence: A knight could have forked the king and queen, and a quiet move was played; in a game with evaluations, also the king and a rook.
// Diagram: r5k1/5ppp/2q5/8/8/4N3/5PPP/4R1K1 b - - 1 1
// Arrows: d5e7

cql()
function Score() {
  // "flipcolor" does not turn "eval" round, but it turns "white" from 1 to -1.
  white * eval
}

flipcolor {
  btm
  not check
  not move previous capture [qrbn]
  // An evaluation, if there is one, must have dropped.
  not Score() > parent:Score() - 100
  Prey = if eval then [qr] else q
  // The squares that are a knight's move from both.
  Forks = {flip up 2 right 1 k} & {flip up 2 right 1 Prey}
  Forks
  parent:{
    not Q attackedby a  // White had no queen to lose in return
    N attacks Forks
    move legal from N to Forks : not to attackedby a
  }
}
