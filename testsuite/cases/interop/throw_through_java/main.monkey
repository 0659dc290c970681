' A Monkey Throwable passes through Java frames to its Catch.
Import "each.java"

Extern
Interface Runnable
	Method run:Void()
End
Function Twice:Void( task:Runnable )="Each.twice"
Public

Class Enough Extends Throwable
End

Class Task Implements Runnable
	Method run:Void()
		Print "once"
		Throw New Enough
	End
End

Function Main()
	Try
		Twice New Task
	Catch problem:Enough
		Print "caught"
	End
End
