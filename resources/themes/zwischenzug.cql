// Title: In-between check
// Also: zwischenzug, intermezzo, in-between move, intermediate move, zwischenschach
// Category: Tactics
// Sentence: Instead of recapturing at once, a player first gives a check and only then takes back.
// Diagram: 1r4k1/4bppp/8/3N4/8/8/5PPP/R2b2K1 w - - 0 2
// Arrows: d5e7 a1d1

cql()
flipcolor {
  wtm
  not check
  move previous capture [QRBN]
  Capturer = to
  move legal to Capturer
  line --> not move to Capturer
       --> {check  not move from Capturer}
       --> move capture Capturer
}
