cql(variations)
local dictionary Visits
if initial unbind Visits
move previous from A
Key = str(to)
if not Visits[Key] {Visits[Key] = 0}
Visits[Key] = Visits[Key] + 1
Visits[Key] == 12
