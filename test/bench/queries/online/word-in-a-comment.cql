cql()
"blunder" in originalcomment
