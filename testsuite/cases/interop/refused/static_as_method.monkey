' A static method is a Function.
Extern
Class Thread
	Method Yield:Void()="yield" '! error: static
End
Public

Function Main()
	New Thread().Yield
End
