// Title: Decoy into a fork
// Also: decoy, attraction, fork
// Category: Sacrifices
// Sentence: A sacrifice draws the king onto a square where a knight forks it with the queen.
// Diagram: 6k1/1b3p1p/3N2p1/6q1/3Q4/6P1/5P1P/6K1 w - - 0 1
// Arrows: d4h8 d6f7

cql()
flipcolor
  line --> move from [QRB]
       --> move from k capture [QRB]
       --> move from N
       --> {(N attacks k) & (N attacks q)}
