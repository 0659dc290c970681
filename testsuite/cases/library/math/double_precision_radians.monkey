' With 64-bit Floats, the functions of radians and Pow keep all their digits, and a slice keeps its elements.
#JVM_DOUBLE_PRECISION_FLOATS=True
Function Main()
	Local values:=[0.0,1.0,0.5,2.0]
	Print Sinr( values[1] )
	Print Cosr( values[1] )
	Print ATan2r( values[1],values[1] )
	Print Pow( values[3],values[2] )
	Print values[2..][0]
End
