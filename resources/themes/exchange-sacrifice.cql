// Title: Exchange sacrifice
// Category: Sacrifices
// Sentence: A rook takes a knight or bishop of its own free will, and its side plays on the exchange down.
// Diagram: r2q1rk1/pp3ppp/5R2/8/8/3B4/PP1Q2PP/R5K1 b - - 0 1
// Arrows: g7f6 d2h6

cql()
function Lead() {
  // White's lead in material, without the pawns.
  power [QRBN] - power [qrbn]
}

flipcolor {
  btm
  move previous from R capture [bn]
  move capture to
  // It is no last gasp: it wins, or play goes on.
  if result 1-0 then child:child else line --> .{9}
  // A queen that takes back and can be taken has been lured.
  not child:((to & q) attackedby A)
  Left = from
  // The rook was not lost anyway.
  parent:{not check  Lead() == 0  Q  not Left attackedby [bnp]}
  // To take a piece as it arrives, and not to win, is mostly self-defence.
  result 1-0 or not to & parent:to
  // After each of its next three moves White is still behind.
  not line --> .{2,6} --> {btm  Lead() > -2}
}
