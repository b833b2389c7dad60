cql()
tag "TimeControl" == "180+2"
mate
