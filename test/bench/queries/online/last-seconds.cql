cql()
originalcomment ~~ "%clk 0:00:0[0-2]"
mate
