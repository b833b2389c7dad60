// Title: Philidor's legacy
// Also: Philidor's mate
// Category: Mating patterns
// Sentence: A double check, a queen sacrifice next to the king, and a smothered mate.
// Diagram: 4r1k1/6pp/7N/8/2Q5/8/1q4PP/6K1 b - - 1 1
// Arrows: c4g8 h6f7

cql()
flipcolor {
  btm
  N attacks k
  Q attacks k
  line --> move from k
       --> move from Q
       --> move capture Q
       --> move from N
       --> {mate  . attackedby k in a}
}
