' Arithmetic. Angles are in degrees, except for the functions whose names end in r, which use radians.
Strict

' Half a turn, in radians.
Const PI:Float=3.14159265

' A whole turn, in radians.
Const TWOPI:Float=6.28318531

' A quarter of a turn, in radians.
Const HALFPI:Float=1.57079633

Extern

' The sine of an angle in degrees; exact at multiples of 90.
Function Sin:Float( angle:Float )="org.monkeyc.lib.core.Degrees.sin"

' The cosine of an angle in degrees; exact at multiples of 90.
Function Cos:Float( angle:Float )="org.monkeyc.lib.core.Degrees.cos"

' The tangent of an angle in degrees.
Function Tan:Float( angle:Float )="org.monkeyc.lib.core.Degrees.tan"

' The angle with this sine, from -90 to 90.
Function ASin:Float( x:Float )="org.monkeyc.lib.core.Degrees.asin"

' The angle with this cosine, from 0 to 180.
Function ACos:Float( x:Float )="org.monkeyc.lib.core.Degrees.acos"

' The angle with this tangent, from -90 to 90.
Function ATan:Float( x:Float )="org.monkeyc.lib.core.Degrees.atan"

' The direction of the point (x,y), from -180 to 180. The vertical part comes first.
Function ATan2:Float( y:Float,x:Float )="org.monkeyc.lib.core.Degrees.atan2"

' The sine of an angle in radians.
Function Sinr:Float( angle:Float )="org.monkeyc.lib.core.Radians.sin"

' The cosine of an angle in radians.
Function Cosr:Float( angle:Float )="org.monkeyc.lib.core.Radians.cos"

' The tangent of an angle in radians.
Function Tanr:Float( angle:Float )="java.lang.Math.tan"

' ASin, in radians.
Function ASinr:Float( x:Float )="java.lang.Math.asin"

' ACos, in radians.
Function ACosr:Float( x:Float )="java.lang.Math.acos"

' ATan, in radians.
Function ATanr:Float( x:Float )="java.lang.Math.atan"

' ATan2, in radians.
Function ATan2r:Float( y:Float,x:Float )="org.monkeyc.lib.core.Radians.atan2"

' The square root.
Function Sqrt:Float( x:Float )="java.lang.Math.sqrt"

' The greatest whole number that is not above x.
Function Floor:Float( x:Float )="java.lang.Math.floor"

' The least whole number that is not below x.
Function Ceil:Float( x:Float )="java.lang.Math.ceil"

' The natural logarithm.
Function Log:Float( x:Float )="java.lang.Math.log"

' The number e to the power of x.
Function Exp:Float( x:Float )="java.lang.Math.exp"

' x to the power of y.
Function Pow:Float( x:Float,y:Float )="org.monkeyc.lib.core.Powers.pow"

' x without its sign.
Function Abs:Int( x:Int )="java.lang.Math.abs"

' x without its sign.
Function Abs:Float( x:Float )="java.lang.Math.abs"

' The lesser of a and b.
Function Min:Int( a:Int,b:Int )="java.lang.Math.min"

' The greater of a and b.
Function Max:Int( a:Int,b:Int )="java.lang.Math.max"

Public

' The lesser of a and b.
Function Min:Float( a:Float,b:Float )
	If a<b Return a
	Return b
End

' The greater of a and b.
Function Max:Float( a:Float,b:Float )
	If a>b Return a
	Return b
End

' -1, 0 or 1, as x is negative, zero or positive.
Function Sgn:Int( x:Int )
	Return (x Shr 31) | ((-x Shr 31) & 1)
End

' -1, 0 or 1, as x is negative, zero or positive.
Function Sgn:Float( x:Float )
	If x<0 Return -1
	If x>0 Return 1
	Return 0
End

' x, pulled into the range from low to high.
Function Clamp:Int( x:Int,low:Int,high:Int )
	If x<low Return low
	If x>high Return high
	Return x
End

' x, pulled into the range from low to high.
Function Clamp:Float( x:Float,low:Float,high:Float )
	If x<low Return low
	If x>high Return high
	Return x
End
