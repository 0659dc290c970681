' Extends must be true in Java.
Extern
Class Thread
End
Class Builder Extends Thread="StringBuilder" '! error: Thread
End
Public

Function Main()
	Local builder:Builder
End
