' Queues of bytes.
Strict

Private
Import brl.databuffer
Public

' A first-in, first-out queue of bytes.
Class RingBuffer

	' An empty ring. A fixed one takes only what fits; a dynamic one grows.
	Method New( capacity:Int,dynamic:Bool )
		ring=New DataBuffer( capacity )
		Self.dynamic=dynamic
	End

	' Drops every byte, and resets the cursors.
	Method Clear:Void()
		start=0
		held=0
	End

	' Whether the ring grows.
	Method IsDynamic:Bool()
		Return dynamic
	End

	' Whether it holds nothing.
	Method IsEmpty:Bool()
		Return held=0
	End

	' Whether it holds Capacity bytes.
	Method IsFull:Bool()
		Return held=ring.Length
	End

	' How many bytes it can hold without growing.
	Method Capacity:Int()
		Return ring.Length
	End

	' How many more bytes fit without growing.
	Method CanPut:Int()
		Return ring.Length-held
	End

	' How many bytes it holds.
	Method CanGet:Int()
		Return held
	End

	' Adds up to count bytes, and returns how many.
	Method Put:Int( data:DataBuffer,offset:Int,count:Int )
		count=Min( count,data.Length-offset )
		If dynamic And count>CanPut() Grow( held+count )
		count=Min( count,CanPut() )
		If count<=0 Return 0
		Local cursor:=GetPutCursor()
		Local beforeWrap:=Min( count,ring.Length-cursor )
		data.CopyBytes( offset,ring,cursor,beforeWrap )
		data.CopyBytes( offset+beforeWrap,ring,0,count-beforeWrap )
		held+=count
		Return count
	End

	' Takes out up to count bytes, and returns how many.
	Method Get:Int( data:DataBuffer,offset:Int,count:Int )
		count=Peek( data,offset,count )
		start=Wrap( start+count )
		held-=count
		Return count
	End

	' Like Get, but leaves the bytes in the ring.
	Method Peek:Int( data:DataBuffer,offset:Int,count:Int )
		count=Min( Min( count,held ),data.Length-offset )
		If count<=0 Return 0
		Local beforeWrap:=Min( count,ring.Length-start )
		ring.CopyBytes( start,data,offset,beforeWrap )
		ring.CopyBytes( 0,data,offset+beforeWrap,count-beforeWrap )
		Return count
	End

	' The inner buffer, which growing replaces.
	Method GetDataBuffer:DataBuffer()
		Return ring
	End

	' The address of the oldest byte in the inner buffer.
	Method GetGetCursor:Int()
		Return start
	End

	' The address at which the next byte will be put.
	Method GetPutCursor:Int()
		Return Wrap( start+held )
	End

	Private

	Field ring:DataBuffer=New DataBuffer
	Field dynamic:Bool
	Field start:Int
	Field held:Int

	Method Wrap:Int( at:Int )
		If at>=ring.Length Return at-ring.Length
		Return at
	End

	Method Grow:Void( needed:Int )
		Local larger:=New DataBuffer( Max( needed,ring.Length*2 ) )
		Peek( larger,0,held )
		ring=larger
		start=0
	End
End
