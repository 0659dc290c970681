' A Java class cannot be implemented.
Extern
Interface Thread '! error: 'Thread' is declared as an interface
End
Public

Function Main()
	Local thread:Thread
End
