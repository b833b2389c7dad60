// Title: Back-rank deflection
// Also: deflection
// Category: Sacrifices
// Sentence: A sacrifice lures a defender off the back rank, and mate follows there.
// Diagram: 3q2k1/5ppp/8/3n4/3Q4/8/5PPP/4R1K1 w - - 0 1
// Arrows: d4d5 e1e8

cql()
flipcolor
  line --> move from [QR]
       --> move from [qr]a-h8 to [QR]a-h1-7
       --> move from [QR] to a-h8
       --> .{0,2}  // a useless block
       --> {btm  mate  ka-h8}
