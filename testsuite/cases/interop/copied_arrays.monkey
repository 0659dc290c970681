' An array of other numbers than Monkey's is copied for the call, and Java's changes are copied back.
Strict

Extern
Class Digest="java.security.MessageDigest"
	Function Named:Digest( name:String )="getInstance"
	Method Of:Int[]( bytes:Int[] )="digest"
End

Class Hex="java.util.HexFormat"
	Function Plain:Hex()="of"
	Method Format:String( bytes:Int[] )="formatHex"
End

Class Source="java.io.ByteArrayInputStream"
	Method New( bytes:Int[] )
	Method Read:Int( bytes:Int[],offset:Int,count:Int )="read"
End

Class Bits="java.util.BitSet"
	Method Set:Void( index:Int )="set"
	Method Words:Int[]()="toLongArray"
End

Class Doubles="java.util.stream.DoubleStream"
	Function Of:Doubles( values:Float[] )="of"
	Method Sorted:Doubles()="sorted"
	Method ToArray:Float[]()="toArray"
End

Function Bytes:Int[]( text:String,encoding:String )="String.getBytes"
Function Chars:Int[]( text:String )="String.toCharArray"
Public

Function Main:Int()
	Print Hex.Plain().Format( Digest.Named( "SHA-1" ).Of( Bytes( "abc","UTF-8" ) ) )

	Local buffer:=[200,0,0,1000]
	Local count:=New Source( [5,255,9] ).Read( buffer,1,2 )
	Print count+": "+buffer[0]+" "+buffer[1]+" "+buffer[2]+" "+buffer[3]

	Local bits:=New Bits
	bits.Set 3
	bits.Set 65
	Print bits.Words()[0]+" "+bits.Words()[1]

	Local sorted:=Doubles.Of( [2.5,-0.25] ).Sorted().ToArray()
	Print sorted[0]+" "+sorted[1]
	Print Chars( String.FromChar( 65000 ) )[0]
	Return 0
End
