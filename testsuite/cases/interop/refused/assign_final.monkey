' A final field can only be read.
Extern
Global Most:Int="Integer.MAX_VALUE"
Public

Function Main()
	Print Most
	Most=1 '! error: final
End
