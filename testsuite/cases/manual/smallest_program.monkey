' A program needs only Main, and outside Strict no types.
Function Main()
	Print "up and running"
End
