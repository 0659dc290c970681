Strict
' In Strict, Main declares its result and returns it.
Function Main:Int()
	Print( "strictly so" )
	Return 0
End
