cql(variations)
secondary hascomment "?" find <-- hascomment "!"
