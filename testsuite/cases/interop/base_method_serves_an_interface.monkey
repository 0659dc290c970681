' Only Java calls Run, which comes from a base class that does not name the interface.
Extern
Interface Runnable="java.lang.Runnable"
	Method Run:Void()="run"
End
Class Thread="java.lang.Thread"
	Method New( task:Runnable )
	Method Start:Void()="start"
	Method Join:Void()="join"
End
Public

Class Greeter
	Method Run:Void()
		Print "hello"
	End
End

Class Task Extends Greeter Implements Runnable
End

Function Main()
	Local thread:=New Thread( New Task )
	thread.Start
	thread.Join
End
