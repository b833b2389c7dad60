// Title: Won game thrown away
// Also: thrown away win, threw away a win, missed win, spoiled win
// Category: Mistakes
// Sentence: A lead of three pawns or more is lost for good, and the game is not won.
// Diagram: 2rR4/5ppk/7p/8/8/5N2/5PPP/6K1 b - - 2 2
// Arrows: c8d8

cql()
function Score() {
  // "flipcolor" does not turn "eval" round, but it turns "white" from 1 to -1.
  white * eval
}

flipcolor {
  result 0-1 or result 1/2-1/2
  btm
  // This move gives up the last of the advantage.
  parent:Score() > 100
  Score() <= 100
  find <-- Score() >= 300
  not find Score() > 100
}
