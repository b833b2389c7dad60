// Title: Swindle
// Also: swindled, saved a lost game
// Category: Mistakes
// Sentence: A player who has been lost for some moves tries one more, the opponent goes wrong, and the game is saved.
// Diagram: 3r2k1/5ppp/2n5/P7/8/7P/5PP1/4R1K1 b - - 0 3
// Arrows: d8d5 e1e8

cql()
function Score() {
  // "flipcolor" does not turn "eval" round, but it turns "white" from 1 to -1.
  white * eval
}

flipcolor {
  result 1-0 or result 1/2-1/2
  btm
  line <-- {Score() <= -300}{4}
  // The reply throws the win away for good.
  child:{Score() >= -100  not find Score() <= -300}
}
