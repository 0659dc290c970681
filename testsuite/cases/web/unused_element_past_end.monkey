' An access stops the program even if its index is known, and nothing uses its value.
Function Main()
	Local values:=New Int[3]
	Print "before"
	Local unused:=values[3] '! trap: index 3 is out of range for an array of length 3
	Print "not reached"
End
