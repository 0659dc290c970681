Class Ship
End
Function Main()
	Local ship:=Ship '! error: 'Ship' is a type
End
