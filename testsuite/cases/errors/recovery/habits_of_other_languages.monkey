' The symbols of C get their Monkey spelling.
Function Main()
	Local a:=1,b:=2
	If a!=b Then Print "differ" '! error: unexpected character '!'
	If a>0 && b>0 Then Print "positive"
	Print a % b
	// done
End
