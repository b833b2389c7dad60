cql(variations)
path 5 100 focus K K--+
