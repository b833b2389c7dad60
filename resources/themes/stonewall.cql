// Title: Stonewall
// Also: Stonewall structure, Stonewall formation
// Side: Black
// Category: Structures
// Sentence: Pawns on c6, d5, e6 and f5 hold e4 firmly, at the price of a hole on e5.
// Diagram: rnbqk2r/pp4pp/2pbpn2/3p1p2/2PP4/5NP1/PP2PPBP/RNBQ1RK1 w kq - 0 7
// Arrows: d5e4 f5e4

cql()
flipcolor {
  pc6 pd5 pe6 pf5
  Pd4
  not Pe5
}
