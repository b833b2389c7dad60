cql(variations)
move secondary promote Q
move primary promote [RBN]
