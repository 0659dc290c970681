Function Main()
	For Local text:="a" To "a111"
		Print text
	Next
End
