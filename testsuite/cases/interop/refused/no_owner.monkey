' Java has no functions outside classes.
Extern
Function Beep() '! error: the extern 'Beep' needs the Java class that holds it
Public

Function Main()
	Beep
End
