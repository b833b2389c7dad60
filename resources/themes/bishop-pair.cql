// Title: Bishop pair
// Also: two bishops, pair of bishops
// Category: Structures
// Sentence: Two bishops face bishop and knight or two knights for five moves or more, with the other pieces level.
// Diagram: 4k3/pp3ppp/2n1b3/8/8/4B3/PP2BPPP/4K3 w - - 0 1
// Arrows: e2b5 e3c5

cql()
function Pair() {
  light B  dark B  B == 2  not N
  [bn] == 2  b <= 1
  #R == #r  #Q == #q
}

flipcolor {
  not parent:Pair()
  line --> Pair(){10}
}
