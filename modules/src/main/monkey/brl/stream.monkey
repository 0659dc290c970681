' The base of all streams of bytes.
Strict

#BRL_STREAM_IMPLEMENTED=True

Import brl.databuffer

' A source or sink of bytes. A subclass supplies the seven abstract members. The others repeat Read or Write until
' they are done, never read ahead, and throw a StreamReadError or StreamWriteError when a call moves nothing.
Class Stream

	' Releases what the stream holds.
	Method Close:Void() Abstract

	' 1 at the end, else 0.
	Method Eof:Int() Property Abstract

	' The number of bytes.
	Method Length:Int() Property Abstract

	' Where the next byte is read or written.
	Method Position:Int() Property Abstract

	' Moves to a position, and returns the new one.
	Method Seek:Int( position:Int ) Abstract

	' Reads up to count bytes, and returns how many: 0 at the end or on failure.
	Method Read:Int( data:DataBuffer,offset:Int,count:Int ) Abstract

	' Writes up to count bytes, and returns how many: 0 on failure.
	Method Write:Int( data:DataBuffer,offset:Int,count:Int ) Abstract

	' Reads exactly count bytes.
	Method ReadAll:Void( data:DataBuffer,offset:Int,count:Int )
		While count>0
			Local moved:=Read( data,offset,count )
			If moved<=0 Throw New StreamReadError( Self )
			offset+=moved
			count-=moved
		Wend
	End

	' Everything up to the end. Never throws.
	Method ReadAll:DataBuffer()
		Return ReadUpTo( $7fffffff )
	End

	' Reads count bytes and drops them.
	Method Skip:Void( count:Int )
		Local dropped:=New DataBuffer( Clamp( count,0,CHUNK ) )
		While count>0
			ReadAll( dropped,0,Min( count,CHUNK ) )
			count-=CHUNK
		Wend
	End

	' Reads a signed byte.
	Method ReadByte:Int()
		ReadAll( scratch,0,1 )
		Return scratch.PeekByte( 0 )
	End

	' Reads a signed 16-bit value.
	Method ReadShort:Int()
		ReadAll( scratch,0,2 )
		Return scratch.PeekShort( 0 )
	End

	' Reads a 32-bit value.
	Method ReadInt:Int()
		ReadAll( scratch,0,4 )
		Return scratch.PeekInt( 0 )
	End

	' Reads a single-precision Float.
	Method ReadFloat:Float()
		ReadAll( scratch,0,4 )
		Return scratch.PeekFloat( 0 )
	End

	' Reads count bytes as text. The encoding is "utf8", or "ascii" for Latin-1.
	Method ReadString:String( count:Int,encoding:String="utf8" )
		' A count from a damaged file must not be trusted with an allocation.
		Local data:=ReadUpTo( count )
		If data.Length<count Throw New StreamReadError( Self )
		Return data.PeekString( 0,encoding )
	End

	' Everything up to the end, as text. Never throws.
	Method ReadString:String( encoding:String="utf8" )
		Return ReadAll().PeekString( 0,encoding )
	End

	' Reads Latin-1 text up to a line feed, a zero byte or the end, dropping carriage returns. Never throws.
	Method ReadLine:String()
		Local codes:=New Stack<Int>
		While Not Eof And Read( scratch,0,1 )>0
			Local code:=scratch.PeekByte( 0 ) & $ff
			If code=0 Or code=10 Exit
			If code<>13 codes.Push( code )
		Wend
		Return String.FromChars( codes.ToArray() )
	End

	' Writes exactly count bytes.
	Method WriteAll:Void( data:DataBuffer,offset:Int,count:Int )
		While count>0
			Local moved:=Write( data,offset,count )
			If moved<=0 Throw New StreamWriteError( Self )
			offset+=moved
			count-=moved
		Wend
	End

	' Writes the low 8 bits of a value.
	Method WriteByte:Void( value:Int )
		scratch.PokeByte( 0,value )
		WriteAll( scratch,0,1 )
	End

	' Writes the low 16 bits of a value.
	Method WriteShort:Void( value:Int )
		scratch.PokeShort( 0,value )
		WriteAll( scratch,0,2 )
	End

	' Writes a 32-bit value.
	Method WriteInt:Void( value:Int )
		scratch.PokeInt( 0,value )
		WriteAll( scratch,0,4 )
	End

	' Writes a single-precision Float.
	Method WriteFloat:Void( value:Float )
		scratch.PokeFloat( 0,value )
		WriteAll( scratch,0,4 )
	End

	' Writes text, with neither length nor terminator.
	Method WriteString:Void( text:String,encoding:String="utf8" )
		Local data:=Encode( text,encoding )
		WriteAll( data,0,data.Length )
	End

	' Writes Latin-1 text, a carriage return and a line feed.
	Method WriteLine:Void( text:String )
		WriteString( text+"~r~n","ascii" )
	End

	Private

	Const CHUNK:Int=4096

	Field scratch:DataBuffer=New DataBuffer( 4 )

	Method ReadUpTo:DataBuffer( limit:Int )
		Local data:=New DataBuffer( Clamp( limit,0,CHUNK ) )
		Local filled:=0
		While filled<limit
			If filled=data.Length
				Local larger:=New DataBuffer( filled+Min( filled,limit-filled ) )
				data.CopyBytes( 0,larger,0,filled )
				data=larger
			End
			Local moved:=Read( data,filled,data.Length-filled )
			If moved<=0 Return data.Slice( 0,filled )
			filled+=moved
		Wend
		Return data
	End
End

' Thrown when a stream cannot do all that was asked of it.
Class StreamError Extends Throwable

	' An error of the given stream.
	Method New( stream:Stream )
		source=stream
	End

	' The stream that failed.
	Method GetStream:Stream()
		Return source
	End

	' Describes the error.
	Method ToString:String() Abstract

	Private

	Field source:Stream
End

' Thrown when a stream gave fewer bytes than it had to.
Class StreamReadError Extends StreamError

	' An error of the given stream.
	Method New( stream:Stream )
		Super.New( stream )
	End

	' "Error reading from stream".
	Method ToString:String()
		Return "Error reading from stream"
	End
End

' Thrown when a stream took fewer bytes than it had to.
Class StreamWriteError Extends StreamError

	' An error of the given stream.
	Method New( stream:Stream )
		Super.New( stream )
	End

	' "Error writing to stream".
	Method ToString:String()
		Return "Error writing to stream"
	End
End
