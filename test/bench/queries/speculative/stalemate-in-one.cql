cql() move legal : stalemate
