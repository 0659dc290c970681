' Only single numbers convert.
Extern
Function Show:String( bits:Int[] )="java.util.BitSet.valueOf" '! error: valueOf
Public

Function Main()
	Print Show( [1] )
End
