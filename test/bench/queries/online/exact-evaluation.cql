cql()
"%eval 4.44" in originalcomment
