' An index past the end of a growing string is still an error.
Function Main()
	Local text$
	For Local i=0 Until 5
		text+="x"
		Print text[i*i] '! trap: index 4 is out of range for a string of length 3
	Next
End
