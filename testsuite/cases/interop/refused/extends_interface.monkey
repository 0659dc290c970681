' A Java interface cannot be extended by a class.
Extern
Class Runnable
End
Public

Class Task Extends Runnable '! error: in Java java.lang.Runnable is an interface
End

Function Main()
	Local task:=New Task
End
