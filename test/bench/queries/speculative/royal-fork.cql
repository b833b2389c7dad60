cql() flipcolor move legal from N : { N attacks k  N attacks q }
