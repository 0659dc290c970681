' Java has no functions outside classes.
Extern
Function Beep() '! error: Beep
Public

Function Main()
	Beep
End
