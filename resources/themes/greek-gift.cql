// Title: Greek gift
// Also: Greek gift sacrifice, classic bishop sacrifice, bishop sacrifice on h7
// Category: Sacrifices
// Sentence: A bishop is given up on h7, and a knight check on g5 brings the queen into the attack.
// Diagram: rnbq1rk1/pppn1ppB/4p3/3pP3/1b1P4/2N2N2/PPP2PPP/R1BQK2R b KQ - 0 7
// Arrows: d3h7 f3g5 d1h5

cql()
flipcolor {
  kg8
  move previous from B capture ph7
  line --> move from k capture B
       --> move from N to _g5
       // The check is not just a way to win a piece back.
       --> not child:move capture ([qrbn] & ~g5)
}
