' The class must exist.
Extern
Class Words="ArrayList" '! error: ArrayList
End
Public

Function Main()
	Local words:=New Words
End
