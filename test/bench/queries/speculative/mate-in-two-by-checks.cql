cql() move legal : { check  move legal all : move legal : mate }
