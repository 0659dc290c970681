' The imports that fragments get for nothing never clash with their own.
Import "dates.java"

Extern
Function Kind$()="Dates.kind"
Public

Function Main()
	Print Kind()
End
