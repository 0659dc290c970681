' Trigonometry is exact at quarter turns, and good to the last digits elsewhere.
Strict
#JVM_DOUBLE_PRECISION_FLOATS=True

Function Main:Int()
	For Local angle:=Eachin [0,90,180,270,-90,360090]
		Print( Sin( angle )+" "+Cos( angle ) )
	Next
	Print( Sin( 1.0/0.0 )+" "+Tan( 45 )+" "+ATan2( 0,0 )+" "+ATan2( 0,-1 )+" "+ATan2( -3,0 )+" "+ATan2( 2,2 ) )
	Print( Int( Abs( Sin( 30 )-0.5 )<5e-16 )+" "+Int( Abs( Cos( -420 )-0.5 )<5e-16 )+" "+Int( Abs( Sin( 1.0e20 ) )<=1 ) )
	Return 0
End
