// Title: Knight sacrifice
// Also: piece sacrifice
// Category: Sacrifices
// Sentence: A knight is offered and taken, and is not soon won back.
// Diagram: rnbqkb1r/ppp2Npp/3p1n2/8/4P3/8/PPPP1PPP/RNBQKB1R b KQkq - 0 4
// Arrows: e8f7

cql()
function Lead() {
  // White's lead in material, without the pawns.
  power [QRBN] - power [qrbn]
}

flipcolor {
  btm
  move capture (N & to)
  parent:{not check  Lead() == 0  Q}
  // It is no oversight: it wins, or it is a blow after which play goes on.
  if result 1-0 then child:child
  else {check or move previous capture p  line --> .{9}}
  // After each of its next three moves White is still a piece down.
  not line --> .{2,6} --> {btm  Lead() > -3}
}
