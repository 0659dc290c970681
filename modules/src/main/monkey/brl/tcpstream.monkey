' TCP connections as streams.
Strict

Import brl.socket
Import brl.stream

' A stream over a TCP socket. Writes are sent at once.
Class TcpStream Extends Stream

	' A stream that has yet to Connect.
	Method New()
		link=New Socket( "stream" )
	End

	' A stream over a socket, which must be a "stream".
	Method New( socket:Socket )
		If socket.Protocol<>"stream" Error( "A TcpStream needs a stream socket, not a "+socket.Protocol+" socket" )
		link=socket
	End

	' Connects to a peer, and returns whether that succeeded.
	Method Connect:Bool( host:String,port:Int )
		Local connected:=link.Connect( host,port )
		If connected ended=False
		Return connected
	End

	' Closes the socket. This may be repeated.
	Method Close:Void()
		link.Close()
	End

	' 1 after a read or write has moved nothing, else 0.
	Method Eof:Int() Property
		Return ended
	End

	' Always 0, because a connection has no known length.
	Method Length:Int() Property
		Return 0
	End

	' Always 0, because a connection has no position to seek to.
	Method Position:Int() Property
		Return 0
	End

	' Does nothing, and returns 0.
	Method Seek:Int( position:Int )
		Return 0
	End

	' Waits for at least one byte, and returns how many came: 0 at the end.
	Method Read:Int( data:DataBuffer,offset:Int,count:Int )
		If ended Or count<=0 Return 0
		Return Note( link.Receive( data,offset,count ) )
	End

	' Sends bytes, and returns how many: 0 on failure.
	Method Write:Int( data:DataBuffer,offset:Int,count:Int )
		If ended Or count<=0 Return 0
		Return Note( link.Send( data,offset,count ) )
	End

	Private

	Field link:Socket
	Field ended:Bool

	Method Note:Int( moved:Int )
		ended=moved=0
		Return moved
	End
End
