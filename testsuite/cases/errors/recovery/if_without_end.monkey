' Indentation shows which block lacks its End.
Function Main()
	Local lives:=3
	If lives>0 '! error: If
		Print "alive"
	If lives>2
		Print "healthy"
	End
End
