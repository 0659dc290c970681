' Wasm's own division, remainder and negation differ from the JVM's at these values.
Function Main()
	Local lowest:=Int( "-2147483648" ),minus:=Int( "-1" ),zero:=Float( "0" )
	Print ( lowest/minus )+" "+( lowest Mod minus )
	Print ( -zero )+" "+( 1/-zero )+" "+Abs( -zero )
	Print ( Float( "1e20" ) Mod 7 )+" "+( Float( "-7" ) Mod 7 )+" "+( 1 Mod zero )
End
