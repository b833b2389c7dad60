// Title: Trapped queen
// Also: queen trap
// Category: Tactics
// Sentence: The queen is attacked by a lesser piece, has no safe square, and is lost.
// Diagram: r5k1/5ppp/8/8/P1N5/1P6/q1PQ1PP1/R4RK1 b - - 1 1
// Arrows: a1a2

cql()
flipcolor {
  btm
  q attackedby [RBNP]
  not Q attackedby q
  Escapes = move to . from q legal
  Escapes in . attackedby A
  not check
  not pin through q
  // Black resigns, or she is lost and not merely exchanged.
  {terminal  result 1-0} or
    line --> not move capture Q
         --> move capture q
         --> not move capture Q
}
