' Java calls overrides through the same conversions, even from its own constructor.
Strict

Import "meter.java"

Extern
Class Meter Abstract
	Method Scale:Float( value:Float,times:Int )="scale"
	Method Label:String( unit:String )="label"
	Method Read:String()="read"
End
Public

Class Doubler Extends Meter
	Method Scale:Float( value:Float,times:Int )
		Return value*times*2
	End

	Method Label:String( unit:String )
		Return Super.Label( "["+unit+"]" )
	End
End

Function Main:Int()
	Local meter:Meter=New Doubler
	Print meter.Read()
	Print meter.Scale( 2,2 )
	Return 0
End
