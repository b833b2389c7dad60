// Title: Castling with check
// Also: castles with check
// Side: just moved
// Category: Study themes
// Sentence: The rook gives check as it castles.
// Diagram: 3k4/2p5/8/8/8/8/PrP5/2KR4 b - - 1 1
// Arrows: d1d8

cql()
castle
check
