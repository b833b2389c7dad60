// Title: Ideal mate
// Side: just moved
// Category: Study themes
// Sentence: A pure mate in which every man on the board, of either colour, takes part.
// Diagram: R3k3/8/4K3/8/8/8/8/8 b - - 1 1
// Arrows: a8e8

cql()
idealmate
