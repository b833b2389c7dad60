// Title: Back-rank deflection
// Category: Sacrifices
// Sentence: A sacrifice lures a defender off the back rank, and mate follows there.
// Diagram: 3q2k1/5ppp/8/3Q4/8/8/5PPP/4R1K1 b - - 0 1
// Arrows: d4d5 e1e8

cql()
flipcolor {
  Bait = [QR]a-h1-7 & to
  line --> move from [qr]a-h8 capture Bait
       --> move from [QR] to a-h8
       --> .{0,2}  // a useless block
       --> {btm  mate  ka-h8}
}
