' A single value that does not fit stops the program.
Import brl.databuffer

Function Main()
	Local data:=New DataBuffer( 6 )
	Print data.PeekInt( 2 )
	Print data.PeekInt( 3 )	'! trap
End
