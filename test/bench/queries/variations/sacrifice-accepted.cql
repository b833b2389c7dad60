cql(variations)
wtm [QR]--(to attackedby a a[x]to find stalemate)
