' The optimiser keeps this text in a buffer.
Function Main()
	Local text:="abc"
	For Local i:=0 Until 4
		text+="x"
	Next
	Print text[6]
	Print text[7] '! trap: index 7 is out of range for a string of length 7
End
