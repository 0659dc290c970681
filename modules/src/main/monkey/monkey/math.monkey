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
' ```
' Print 10*Sin( 90 )    '> 10.0
' ```
Function Sin:Float( angle:Float )="org.monkeyc.lib.core.Degrees.sin"

' The cosine of an angle in degrees; exact at multiples of 90.
' ```
' Local x:=100.0,heading:=180.0,speed:=4.0
' Print x+Cos( heading )*speed    '> 96.0
' ```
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
' ```
' Print ATan2( 5,0 )    '> 90.0
' ```
Function ATan2:Float( y:Float,x:Float )="org.monkeyc.lib.core.Degrees.atan2"

' The sine of an angle in radians.
Function Sinr:Float( angle:Float )="org.monkeyc.lib.core.Radians.sin"

' The cosine of an angle in radians.
Function Cosr:Float( angle:Float )="org.monkeyc.lib.core.Radians.cos"

' The tangent of an angle in radians.
Function Tanr:Float( angle:Float )="java.lang.Math.tan"

' The angle, in radians, whose sine is x.
Function ASinr:Float( x:Float )="java.lang.Math.asin"

' The angle, in radians, whose cosine is x.
Function ACosr:Float( x:Float )="java.lang.Math.acos"

' The angle, in radians, whose tangent is x.
Function ATanr:Float( x:Float )="java.lang.Math.atan"

' The direction of the point (x,y), in radians. The vertical part comes first.
Function ATan2r:Float( y:Float,x:Float )="org.monkeyc.lib.core.Radians.atan2"

' The square root of x, or NaN if x is negative.
' ```
' Local dx:=3.0,dy:=4.0
' Print Sqrt( dx*dx+dy*dy )     '> 5.0
' ```
Function Sqrt:Float( x:Float )="java.lang.Math.sqrt"

' The greatest whole number that is not above x.
' ```
' Print Floor( 2.7 )      '> 2.0
' Print Floor( -2.7 )     '> -3.0
' ```
Function Floor:Float( x:Float )="java.lang.Math.floor"

' The least whole number that is not below x.
' ```
' Print Ceil( 2.1 )     '> 3.0
' ```
Function Ceil:Float( x:Float )="java.lang.Math.ceil"

' The natural logarithm.
Function Log:Float( x:Float )="java.lang.Math.log"

' The number e to the power of x.
Function Exp:Float( x:Float )="java.lang.Math.exp"

' x to the power of y.
' ```
' Print Pow( 2,10 )     '> 1024.0
' ```
Function Pow:Float( x:Float,y:Float )="org.monkeyc.lib.core.Powers.pow"

' x without its sign.
' ```
' Print Abs( 3-10 )     '> 7
' ```
Function Abs:Int( x:Int )="java.lang.Math.abs"

' x without its sign.
Function Abs:Float( x:Float )="java.lang.Math.abs"

' The lesser of a and b.
' ```
' Local health:=95
' Print Min( health+20,100 )    '> 100
' ```
Function Min:Int( a:Int,b:Int )="java.lang.Math.min"

' The greater of a and b.
' ```
' Local health:=5
' Print Max( health-20,0 )    '> 0
' ```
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
' ```
' Local x:=50,target:=20
' Print x+Sgn( target-x )     '> 49
' ```
Function Sgn:Int( x:Int )
	Return (x Shr 31) | ((-x Shr 31) & 1)
End

' -1, 0 or 1, as x is negative, zero or positive.
Function Sgn:Float( x:Float )
	If x<0 Return -1
	If x>0 Return 1
	Return 0
End

' x if it lies between low and high, and otherwise whichever of the two is nearer.
' ```
' Print Clamp( 700,0,640 )    '> 640
' Print Clamp( 25,0,640 )     '> 25
' ```
Function Clamp:Int( x:Int,low:Int,high:Int )
	If x<low Return low
	If x>high Return high
	Return x
End

' x if it lies between low and high, and otherwise whichever of the two is nearer.
Function Clamp:Float( x:Float,low:Float,high:Float )
	If x<low Return low
	If x>high Return high
	Return x
End
