#JVM_DOUBLE_PRECISION_FLOATS=True
' Floats have 64 bits, in constants, arrays, conversions and the standard modules.
Const THIRD:=1.0/3
Function Main()
	Local values:=[16777217.0,Float( "0.1" )]
	Print THIRD+" "+Int( values[0] )+" "+(values[1]+0.2)+" "+Sqrt( 2 )
End
