' With 64-bit Floats a FloatStack still sorts, and a DataBuffer still holds 32-bit ones.
#JVM_DOUBLE_PRECISION_FLOATS=True
Import brl.databuffer

Function Main()
	Local values:=New FloatStack( [0.1,1.0e300,-2.5] ),data:=New DataBuffer( 12 )
	values.Sort False
	Print values.Get( 0 )+" "+values.Top()
	data.PokeFloats 0,values.ToArray()
	Print data.PeekFloat( 0 )+" "+data.PeekFloat( 4 )
End
