' A single value that does not fit stops the program.
Import brl.databuffer

Function Main()
	Local data:=New DataBuffer( 6 )
	Print data.PeekInt( 2 )
	Print data.PeekInt( 3 )	'! trap: Address 3 is out of range for a DataBuffer of length 6
End
