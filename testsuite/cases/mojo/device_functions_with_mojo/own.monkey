Global SetInputDevice:="own Global"

Function GetGraphicsDevice:String()
	Return "own function"
End
