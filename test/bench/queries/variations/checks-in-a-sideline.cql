cql(variations)
variation line nestban singlecolor --> check{3,}
