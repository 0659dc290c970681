' The exact overload wins, then the one that loses nothing, then the most specific; private ones take no part.
Strict

Import "pick.java"

Extern
Function Number:String( value:Int )="Pick.number"
Function Number:String( value:Float )="Pick.number"
Function Text:String( value:String )="Pick.text"
Function Text:String( value:Int[] )="Pick.text"
Function Hidden:String( value:Int )="Pick.hidden"
Public

Function Main:Int()
	Print Number( 1 )+" "+Number( 1.0 )
	Print Text( "a" )+" "+Text( [1] )
	Print Hidden( 1 )
	Return 0
End
