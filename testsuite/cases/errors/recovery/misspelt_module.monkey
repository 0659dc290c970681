' The names that a missing module might have supplied are not reported as well.
Import brl.filepth '! error: brl.filepth

Function Main()
	Print StripExt( "ship.png" )
End
