' The field must exist.
Extern
Global Most:Int="Integer.MAXVALUE" '! error: MAXVALUE
Public

Function Main()
	Print Most
End
