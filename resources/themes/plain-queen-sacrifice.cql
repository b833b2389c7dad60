// Title: Queen sacrifice
// Category: Sacrifices
// Sentence: The winner gives up the queen for less than she is worth, and does not soon get it back.
// Diagram: rn1qkbnr/ppp2p1p/3p2p1/4N3/2B1P1b1/2N5/PPPP1PPP/R1BQK2R b KQkq - 0 5
// Arrows: g4d1 c4f7

cql()
function Lead() { power A - power a }

flipcolor {
  result 1-0
  btm
  move capture Q
  child:child  // White plays on
  // The queen had a safe square, and White was not already far ahead.
  parent:{not check  move legal from Q to ~(. attackedby a)  Lead() <= 3}
  Before = parent:Lead()
  // In three moves White has not made up for her, and is not about to.
  not line --> .{2,6} --> {
    btm
    Q or not q or Lead() >= Before or
      {terminal  q attackedby A or xray(A k q)}
  }
}
