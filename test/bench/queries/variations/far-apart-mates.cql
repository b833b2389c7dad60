cql(variations)
mate sort "distance" echo (one other) {mate distance(one other) >= 8}
