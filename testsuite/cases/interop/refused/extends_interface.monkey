' A Java interface cannot be extended by a class.
Extern
Class Runnable
End
Public

Class Task Extends Runnable '! error: interface
End

Function Main()
	Local task:=New Task
End
