cql() move legal : mate
