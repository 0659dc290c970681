' Dividing by a zero that the compiler can work out stops the program at run time.
Function Main()
	Print "before"
	Local z:=Int( "0" )
	Print 7/z '! trap: division by zero
End
