' A String is not a number.
Extern
Function Size:Int( text:String )="Math.abs" '! error: abs
Public

Function Main()
	Print Size( "1" )
End
