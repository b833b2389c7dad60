// Title: Perpetual check
// Also: perpetual
// Side: just moved
// Category: Tactics
// Sentence: Checks bring the same position round again, and go on until the game is drawn.
// Diagram: 4Q1k1/6p1/8/8/8/8/rq4PP/7K b - - 1 1
// Arrows: e8g8 e8h5

cql()
result 1/2-1/2
check
Start = currentposition
line --> check --> . --> check --> .
     // Every square holds what it held four half-moves ago.
     --> {Start & currentposition == .}
Defender = sidetomove
not find {sidetomove == Defender  not check}
