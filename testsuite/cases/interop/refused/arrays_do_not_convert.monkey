' An array of Floats is not copied to one of whole numbers.
Extern
Function Bits:Object( words:Float[] )="java.util.BitSet.valueOf" '! error: no Java method java.util.BitSet.valueOf fits 'Bits:Object(Float[])'
Public

Function Main()
	Bits( [1.0] )
End
