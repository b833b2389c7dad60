// Title: Hanging pawns
// Category: Structures
// Sentence: Pawns on c4 and d4 stand side by side on half-open files, with no neighbours to support them.
// Diagram: 2rq1rk1/p3bppp/1p2pn2/8/2PP4/5N2/PB2QPPP/2RR2K1 b - - 0 1

cql()
function Hanging() {
  Pc4 Pd4
  Pb-e1-8 == 2
  not pc-d1-8
}

flipcolor {
  Hanging()
  power A >= 20
  // They last for two moves, so this is not the middle of an exchange.
  not line --> .{1,4} --> not Hanging()
}
