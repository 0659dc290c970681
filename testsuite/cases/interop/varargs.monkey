' A varargs parameter may be declared as an array, as any number of values, or not at all.
Strict

Extern
Class Path="java.nio.file.Path"
	Function Of:Path( first:String )="of"
	Function Of:Path( first:String,second:String,third:String )="of"
	Function Of:Path( first:String,more:String[] )="of"
	Method Depth:Int()="getNameCount"
End

Class Longs="java.util.stream.LongStream"
	Function Of:Longs( a:Int,b:Int,c:Int )="of"
	Method Sum:Int()="sum"
End

Function Format:String( pattern:String,name:String,count:Int,share:Float,done:Bool )="String.format"
Function Fill:String( pattern:String,value:Int )="String.formatted"
Public

Function Main:Int()
	Print Path.Of( "a" ).Depth()+" "+Path.Of( "a","b","c" ).Depth()+" "+Path.Of( "a",["b"] ).Depth()
	Print Longs.Of( 1,20,300 ).Sum()
	Print Format( "%-4s|%x|%s|%b","ab",255,0.5,True )
	Print Fill( "%o",8 )
	Return 0
End
