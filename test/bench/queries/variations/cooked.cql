cql(variations)
hhdb cooked or hhdb dual
terminal variation
