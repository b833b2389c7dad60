// Title: Hung piece
// Also: hanging piece, hangs a piece, hung a piece, piece left en prise
// Category: Mistakes
// Sentence: A quiet move leaves a piece to be taken for nothing, and it is taken.
// Diagram: r1bqkbnr/pppp1ppp/2n5/4p1N1/4P3/8/PPPP1PPP/RNBQKB1R b KQkq - 3 3
// Arrows: d8g5

cql()
function Lead() { power A - power a }

function Score() {
  // "flipcolor" does not turn "eval" round, but it turns "white" from 1 to -1.
  white * eval
}

function Hanging() {
  ([QRBN] & ~(. attackedby A)) attackedby a | Q attackedby [rbnp]
}

flipcolor {
  btm
  not check
  move capture Hanging()
  not move previous capture .
  // It is no sacrifice, and was not forced.
  if eval then Score() <= parent:Score() - 150
  else {
    result 0-1
    parent:{not check  Lead() >= 0  not Hanging()  not [QRBN] attackedby p}
  }
  // It is not won back in three moves.
  Before = parent:Lead()
  not line --> .{2,6} --> {btm  Lead() > Before - 2}
}
