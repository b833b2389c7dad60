// Title: Mate in two
// Also: mate in 2, mate in two moves, mate in 2 moves, forced mate
// Side: just moved
// Category: Tactics
// Sentence: At the end of a game, a move after which every reply allows mate, where there was no mate at once.
// Diagram: 2r1Q1k1/1q3ppp/8/8/8/8/5PPP/4R1K1 b - - 1 1
// Arrows: e2e8 c8e8

cql()
child:child:mate or terminal
move legal
not move legal : not move legal : mate
not parent:{move legal : mate}
