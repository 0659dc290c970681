' A Monkey class implements a Java interface, and a Java thread runs it.
Strict

Extern
Interface Runnable
	Method Run:Void()="run"
End

Class Thread
	Method New( task:Runnable,name:String )
	Method Start:Void()="start"
	Method Join:Void()="join"
	Method Name:String()="getName"
	Function Current:Thread()="currentThread"
End
Public

Class Greeter Implements Runnable
	Method Run:Void()
		Print "hello from "+Thread.Current().Name()
	End
End

Function Main:Int()
	Local worker:=New Thread( New Greeter,"worker" )
	worker.Start()
	worker.Join()
	Return 0
End
