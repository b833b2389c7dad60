// Title: Bishop sacrifice
// Also: piece sacrifice
// Category: Sacrifices
// Sentence: A bishop is offered and taken, and is not soon won back.
// Diagram: r1bqkbnr/pppp1Bpp/8/4p3/3nP3/5N2/PPPP1PPP/RNBQK2R b KQkq - 0 4
// Arrows: e8f7 f3e5

cql()
function Lead() {
  // White's lead in material, without the pawns.
  power [QRBN] - power [qrbn]
}

flipcolor {
  btm
  move capture (B & to)
  Left = from
  // The bishop was not lost anyway.
  parent:{not check  Lead() == 0  Q  not Left attackedby p}
  // It is no oversight: it wins, or it is a blow after which play goes on.
  if result 1-0 then child:child
  else {check or move previous capture p  line --> .{9}}
  // After each of its next three moves White is still a piece down.
  not line --> .{2,6} --> {btm  Lead() > -3}
}
