' A closer of an outer block names the inner one that is still open.
Function Main()
	For Local i:=1 To 3
		If i=2
			Print "two"
	Next '! error: If
End
