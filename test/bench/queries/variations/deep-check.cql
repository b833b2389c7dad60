cql(variations)
depth >= 3 check
