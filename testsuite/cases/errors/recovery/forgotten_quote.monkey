' Strings may span lines, yet a forgotten quote is found where it was forgotten.
Function Main()
	Print "ready '! error: string
	Print "steady"
	Print "go"
End
