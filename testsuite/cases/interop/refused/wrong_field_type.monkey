' A field has one type.
Extern
Global Most:String="Integer.MAX_VALUE" '! error: MAX_VALUE
Public

Function Main()
	Print Most
End
