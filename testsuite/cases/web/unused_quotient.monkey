' A division stops the program even if nothing uses its value.
Function Main()
	Print "before"
	Local unused:=1/Int( "0" ) '! trap: division by zero
	Print "not reached"
End
