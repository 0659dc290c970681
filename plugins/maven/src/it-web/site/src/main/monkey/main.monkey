Import os

Function Main()
	Print LoadString( "greeting.txt" )
End
