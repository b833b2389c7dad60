cql()
int (tag "TimeControl" ~~ "^\d+") <= 60
ply == 200
