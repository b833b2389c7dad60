// Title: Decoy into a fork
// Also: decoy, attraction, fork
// Category: Sacrifices
// Sentence: A sacrifice draws the king onto a square where a knight forks it with the queen.
// Diagram: 6kQ/1b3p1p/3N2p1/6q1/8/6P1/5P1P/6K1 b - - 1 1
// Arrows: d4h8 d6f7

cql()
flipcolor {
  Bait = [QRB] & to
  line --> move from k capture Bait
       --> move from N
       --> {to attacks k  to attacks q  not to attackedby a}
}
