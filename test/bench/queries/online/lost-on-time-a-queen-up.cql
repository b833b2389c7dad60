cql()
tag "Termination" == "Time forfeit"
tag "TimeControl" != "600+0"
terminal result 0-1 Q not q
