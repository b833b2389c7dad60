// Title: King hunt
// Also: king chase
// Category: Tactics
// Sentence: With plenty of pieces still on the board, checks drive the king from home into the enemy half, and it loses.
// Diagram: rn3rk1/pbppq1pQ/1p2pb2/4N3/3PN3/3B4/PPP2PPP/R3K2R b KQ - 0 11
// Arrows: h5h7 e4f6

cql()
flipcolor {
  result 1-0
  btm
  ka-h7-8  Q
  line nestban
    --> {check  move from k}
    // More checks, with at most one quiet move before each.
    --> (. --> (. --> .)? --> check){2,}
    --> {ka-h1-4  power [qrbn] >= 14}
}
