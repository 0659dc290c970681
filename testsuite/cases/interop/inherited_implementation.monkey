' A method of the base class implements a Java interface that only the subclass names.
Strict

Extern
Interface Task="Runnable"
	Method Run:Void()="run"
End

Class Thread
	Method New( task:Task )
	Method Run:Void()="run"
End
Public

Class Greeter
	Method Run:Void()
		Print "hello"
	End
End

Class GreetingTask Extends Greeter Implements Task
End

Function Main:Int()
	Local greeting:=New GreetingTask
	greeting.Run()
	Local task:Task=greeting
	task.Run()
	Local thread:=New Thread( task )
	thread.Run()
	Return 0
End
