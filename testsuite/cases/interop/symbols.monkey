' A symbol may be written as in Java source: short, nested, through a static field, or after a cast.
Strict

Extern
Class Entry="java.util.Map.Entry"
	Method Key:String()="getKey"
End

Function MakeEntry:Entry( key:String,value:String )="java.util.Map.entry"
Function Root:Float( value:Float )="(float)Math.sqrt"
Function Say:Void( line:String )="System.out.println"
Public

Function Main:Int()
	Print MakeEntry( "key","value" ).Key()
	Say "through System.out"
	Print Root( 6.25 )
	Return 0
End
