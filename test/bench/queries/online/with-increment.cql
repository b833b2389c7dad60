cql()
tag "TimeControl" ~~ "\+[1-9]"
stalemate
