Function Main()
	Local ship:=Null '! error: cannot tell the type
	For Local text:="a" To "b"
	Next
End
