// Title: Knight sacrifice on f7
// Also: f7 sacrifice
// Category: Sacrifices
// Sentence: A knight takes on f7 to drag the king into the open.
// Diagram: r1bqkb1r/ppp2Npp/2n5/3np3/2B5/8/PPPP1PPP/RNBQK2R b KQkq - 0 6
// Arrows: g5f7

cql()
flipcolor {
  Q
  move previous from N capture pf7
  line --> move from k capture N
       --> not move capture [qrbn]
}
