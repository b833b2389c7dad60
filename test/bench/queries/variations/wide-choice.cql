cql(variations)
sort "moves" (countmoves A--) >= 4
