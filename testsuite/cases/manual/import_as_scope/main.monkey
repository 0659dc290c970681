' An imported module's name qualifies its declarations.
Import north
Function Main()
	Print north.Height
	north.Report
End
