' A seeded Random gives imported Java the same numbers everywhere, and %n in a format ends a line.
Import "Helper.java"

Extern
Function Report:Void()="Helper.report"
Public

Function Main()
	Report
End
