// Title: In-between check
// Also: zwischenzug, intermezzo, in-between move, intermediate move, zwischenschach
// Category: Tactics
// Sentence: Instead of recapturing at once, a player first gives a check and only then takes back.
// Diagram: 1r4k1/4Nppp/8/8/8/8/5PPP/R2b2K1 b - - 0 2
// Arrows: d5e7 a1d1

cql()
flipcolor {
  btm
  check
  // Black had just taken a piece, and White could have taken back.
  Capturer = parent:to
  parent:{not check  move previous capture [QRBN]  move legal to Capturer}
  not to & Capturer
  line --> not move from Capturer
       --> move capture Capturer
}
