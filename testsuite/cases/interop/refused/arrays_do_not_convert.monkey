' An array of Floats is not copied to one of whole numbers.
Extern
Function Bits:Object( words:Float[] )="java.util.BitSet.valueOf" '! error: valueOf
Public

Function Main()
	Bits( [1.0] )
End
