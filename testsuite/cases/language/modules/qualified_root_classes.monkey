' Object and Throwable may be qualified with their module.
Class Failure Extends lang.Throwable
End
Function Main()
	Local any:lang.Object=New Failure
	If Failure( any ) Print "a Failure"
End
