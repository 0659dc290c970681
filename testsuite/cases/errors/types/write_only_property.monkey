Class Ship
	Method Speed:Void( value ) Property
	End
End
Function Main()
	Print New Ship().Speed '! error: 'Speed' cannot be read: it has no form without parameters
End
