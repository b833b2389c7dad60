// Title: Blunder in time trouble
// Also: time trouble blunder, time pressure blunder, blunder in time pressure, blunder in zeitnot
// Side: just moved
// Category: Mistakes
// Sentence: A blunder is made with under five minutes left, and at most a tenth of the time that the game began with.
// Diagram: r1bqkbnr/pppp1ppp/2n5/4p1N1/4P3/8/PPPP1PPP/RNBQKB1R b KQkq - 3 3
// Arrows: d8g5

cql()
function Chances() {
  // White's winning chances in thousandths: an S-shaped curve, on
  // which a pawn counts for most when the game is level.
  eval
  Score = max(-1000 min(1000 eval))
  Square = Score * Score / 1000
  500 + 2 * Score * (4423 + Square) / (9610 + 13 * Square)
}

clock < 300
clock * 10 <= initialposition:child:clock
// "sidetomove" is 1 after a move by Black, and -1 after one by White.
sidetomove * (Chances() - parent:Chances()) >= 150
