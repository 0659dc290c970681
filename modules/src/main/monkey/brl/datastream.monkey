' A stream over a DataBuffer.
Strict

Import brl.stream

' A fixed window on a buffer. It works in place and never grows; positions are relative to the window.
Class DataStream Extends Stream

	' A window from offset to the end of the buffer.
	Method New( data:DataBuffer,offset:Int=0 )
		Self.data=data
		start=offset
		length=Max( data.Length-offset,0 )
	End

	' A window of length bytes.
	Method New( data:DataBuffer,offset:Int,length:Int )
		Self.data=data
		start=offset
		Self.length=Max( Min( length,data.Length-offset ),0 )
	End

	' The buffer that this stream reads and writes. It is not a copy.
	Method Data:DataBuffer() Property
		Return data
	End

	' Where in the buffer the window begins.
	Method Offset:Int() Property
		Return start
	End

	' Lets go of the buffer, which is left as it is.
	Method Close:Void()
		data=Null
		start=0
		length=0
		position=0
	End

	' 1 at the end of the window, else 0.
	Method Eof:Int() Property
		Return position=length
	End

	' How many bytes of the buffer the stream covers.
	Method Length:Int() Property
		Return length
	End

	' Where the next byte is read or written.
	Method Position:Int() Property
		Return position
	End

	' Moves to a position, which is pulled into the window, and returns it.
	Method Seek:Int( position:Int )
		Self.position=Clamp( position,0,length )
		Return Self.position
	End

	' Reads up to count bytes, and returns how many.
	Method Read:Int( target:DataBuffer,offset:Int,count:Int )
		count=Movable( target.Length-offset,count )
		If count>0 data.CopyBytes( start+position,target,offset,count )
		position+=count
		Return count
	End

	' Writes up to count bytes, and returns how many.
	Method Write:Int( source:DataBuffer,offset:Int,count:Int )
		count=Movable( source.Length-offset,count )
		If count>0 source.CopyBytes( offset,data,start+position,count )
		position+=count
		Return count
	End

	Private

	Field data:DataBuffer
	Field start:Int
	Field length:Int
	Field position:Int

	Method Movable:Int( room:Int,count:Int )
		Return Max( Min( Min( count,room ),length-position ),0 )
	End
End
