' A double does not convert to an Int.
Extern
Function Root:Int( value:Float )="Math.sqrt" '! error: sqrt
Public

Function Main()
	Print Root( 4 )
End
