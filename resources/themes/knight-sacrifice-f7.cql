// Title: Knight sacrifice on f7
// Also: knight sacrifice, f7 sacrifice
// Category: Sacrifices
// Sentence: A knight takes on f7 to drag the king into the open.
// Diagram: r1bqkb1r/ppp2ppp/2n5/3np1N1/2B5/8/PPPP1PPP/RNBQK2R w KQkq - 0 6
// Arrows: g5f7

cql()
flipcolor {
  Q
  line --> move from N capture pf7
       --> move from k capture N
       --> not move capture [qrbn]
}
