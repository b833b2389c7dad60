cql()
originalcomment ~~ "%eval (\d+)\."
int \1 >= 7
