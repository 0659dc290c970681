' A double does not convert to an Int.
Extern
Function Root:Int( value:Float )="Math.sqrt" '! error: no Java method java.lang.Math.sqrt fits 'Root:Int(Float)'
Public

Function Main()
	Print Root( 4 )
End
