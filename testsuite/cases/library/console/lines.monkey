' The input has a byte-order mark, both kinds of line end, an empty line, and no line end at its end.
Import console

Function Main()
	Local name:=ReadLine( "Name? " )
	Print name+" "+name.Length
	Write "["+ReadLine()+"]"
	Print Int( EndOfInput() )
	Print ReadLine().Length
	Print ReadAll().Replace( "~r","<cr>" )
	Print Int( EndOfInput() )
	Print "["+ReadLine()+ReadAll()+"]"
	PrintError "déjà vu"
End
