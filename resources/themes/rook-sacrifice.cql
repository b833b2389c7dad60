// Title: Rook sacrifice
// Also: piece sacrifice
// Category: Sacrifices
// Sentence: A whole rook is offered and taken, and is not soon won back.
// Diagram: 5rkR/6p1/q5P1/8/8/8/1PP5/2KQ4 b - - 1 1
// Arrows: g8h8 d1h5

cql()
function Lead() {
  // White's lead in material, without the pawns.
  power [QRBN] - power [qrbn]
}

flipcolor {
  btm
  move capture (R & to)
  parent:{not check  abs Lead() <= 2  Q}
  // It is no oversight: it wins, or it is a blow after which play goes on.
  if result 1-0 then child:child
  else {check or move previous capture p  line --> .{9}}
  Before = parent:Lead()
  // After each of its next three moves White is still a rook down.
  not line --> .{2,6} --> {btm  Lead() > Before - 5}
}
