// Title: Mate in three
// Also: mate in 3, mate in three moves, mate in 3 moves, forced mate
// Side: just moved
// Category: Tactics
// Sentence: A move forces mate on the third move, where there was no quicker one, and the game ends so.
// Diagram: r5k1/6pp/7N/8/2Q5/8/8/6K1 b - - 1 1
// Arrows: f7h6 c4g8

cql()
function MatesInTwo() {
  move legal : {mate or {move legal  not move legal : not move legal : mate}}
}

child:child:child:child:mate
not move legal : not MatesInTwo()
not parent:MatesInTwo()
