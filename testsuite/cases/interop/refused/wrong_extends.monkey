' Extends must be true in Java.
Extern
Class Thread
End
Class Builder Extends Thread="StringBuilder" '! error: 'Builder' is declared to inherit from 'Thread'
End
Public

Function Main()
	Local builder:Builder
End
