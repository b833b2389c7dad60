cql(variations)
variation flipcolor pin from [RQ] through [nb] to k
