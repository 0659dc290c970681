' A final Java method cannot be overridden.
Extern
Class Thread
	Method Name:String()="getName"
End
Public

Class Mine Extends Thread
	Method Name:String() '! error: the Java method java.lang.Thread.getName is final
		Return "mine"
	End
End

Function Main()
	Print New Mine().Name()
End
