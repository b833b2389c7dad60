// Title: Removing the guard
// Also: removing the defender, removal of the guard, removal of the defender, undermining
// Category: Tactics
// Sentence: The only defender of a piece is exchanged, and the piece falls.
// Diagram: 6k1/4rppp/5n2/3b2B1/8/8/5PPP/3R2K1 w - - 0 1
// Arrows: g5f6 d1d5

cql()
flipcolor {
  wtm
  piece Victim in [qrbn] attackedby A {
    Guard = a attacks Victim
    #Guard == 1
    line --> move capture Guard
         --> {move capture A  not move from Victim}
         --> {not a attacks Victim  move capture Victim}
  }
}
