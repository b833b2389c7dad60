cql(variations)
btm 2 <= (find count {mate virtualmainline})
