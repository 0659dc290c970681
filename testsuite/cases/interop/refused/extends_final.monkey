' A final Java class has no subclasses.
Extern
Class Builder="StringBuilder"
End
Public

Class Mine Extends Builder '! error: the Java class java.lang.StringBuilder is final
End

Function Main()
	Local mine:=New Mine
End
