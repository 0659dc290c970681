' A Java class cannot be implemented.
Extern
Interface Thread '! error: interface
End
Public

Function Main()
	Local thread:Thread
End
