' The method must exist.
Extern
Function Wrap:Int( a:Int,b:Int )="Math.flourMod" '! error: flourMod
Public

Function Main()
	Print Wrap( 1,2 )
End
