Global Height:=1
Function Report()
	Print "north reports"
End
