// Title: Discovered check
// Also: discovery
// Category: Tactics
// Sentence: One piece steps aside, and the piece behind it gives check.
// Diagram: 3qkb2/3p1pp1/2N2n2/8/8/8/3PQPP1/4K3 b - - 1 1
// Arrows: e2e8 c6d8

cql()
flipcolor {
  btm
  // A checking piece that is not the one that just moved.
  (A attacks k) & ~to
}
