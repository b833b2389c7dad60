// Title: Model mate
// Category: Study themes
// Sentence: Every square round the king is denied for just one reason, and every piece of the winner takes part.
// Diagram: r6k/7R/5N2/8/8/8/8/6K1 b - - 1 1
// Arrows: f6h7 f6g8 h7h8

cql()
// This spells out the built-in filter "modelmate".
// A checking piece also guards the square behind the king.
function Guards(Target) {
  (A attacks Target) | (A -> k -> Target)
}

flipcolor {
  btm
  mate
  Field = . attackedby k
  Checkers = A attacks k
  Defences = Checkers | between(Checkers k)
  Pinned = pin through a to k
  // The men that would stop the mate, were they not pinned.
  Refuters = move from [qrbnp] to Defences pseudolegal
  Excused = Refuters | {move from p enpassant pseudolegal}

  // The mate is pure: a free square has one guard, and a blocked
  // one has none, unless the blocker's pin is needed.
  square all Free in Field & ~a
    #Guards(Free) == 1
  square all Blocker in Field & a
    not Guards(Blocker) or
      {#Checkers == 1  #Guards(Blocker) == 1  Blocker & Pinned & Excused}

  // A double check is pure only if each check alone could be met.
  if #Checkers > 1 then
    square all Checker in Checkers
      ([qrbnp] & ~Pinned) attacks (Checker | between(Checker k))

  WhiteParticipants = Checkers | (A attacks Field) | (pin through A to K)
  if #Checkers == 1 then {
    WhiteParticipants |= pin from A through Refuters to k
    WhiteParticipants |= pin through A from Refuters to Defences
  }
  [RNBQ] in WhiteParticipants
}
