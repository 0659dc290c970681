Global Depth:=2
Function Report()
	Print "south reports"
End
