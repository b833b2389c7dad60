// Title: Alekhine's gun
// Also: tripled heavy pieces
// Category: Structures
// Sentence: Two rooks stand on one file, with the queen behind them.
// Diagram: 2r2k2/2rq2p1/2n1p3/3pP3/3P4/2R5/2R3P1/2Q3K1 b - - 1 1
// Arrows: c1c7

cql()
flipcolor ray up (Q R R)
