cql(variations)
secondary line --> {btm move legal count == 1} --> . --> {move legal count == 1}
