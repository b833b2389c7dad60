// Title: Légal's mate
// Also: Légal's trap, Legall's mate
// Category: Mating patterns
// Sentence: The queen is given up, and two knights and a bishop mate the uncastled king.
// Diagram: rn1q1bnr/ppp1kB1p/3p2p1/3NN3/4P3/8/PPPP1PPP/R1BbK2R b KQ - 2 7
// Arrows: d5e7 e5f7

cql()
flipcolor {
  btm
  ke7 Bf7 Ne5 Nd5
  not Q
  mate
}
