// Title: Greek gift
// Also: Greek gift sacrifice, classic bishop sacrifice, bishop sacrifice on h7, bishop sacrifice
// Category: Sacrifices
// Sentence: A bishop is given up on h7, and a knight check on g5 brings the queen into the attack.
// Diagram: rnbq1rk1/pppn1ppp/4p3/3pP3/1b1P4/2NB1N2/PPP2PPP/R1BQK2R w KQ - 5 7
// Arrows: d3h7 f3g5 d1h5

cql()
flipcolor {
  kg8
  line --> move from B capture ph7
       --> move from k capture B
       --> move from N to g5
}
