cql()
move previous promote A
originalcomment ~~ "%clk 0:00:0"
