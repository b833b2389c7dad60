cql(variations)
try stalemate
