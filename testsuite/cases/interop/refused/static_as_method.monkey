' A static method is a Function.
Extern
Class Thread
	Method Yield:Void()="yield" '! error: 'yield' is static in the Java class java.lang.Thread
End
Public

Function Main()
	New Thread().Yield
End
