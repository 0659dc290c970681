' TCP and UDP over IPv4 and IPv6. Plain calls wait; each has an Async form that reports from UpdateAsyncEvents.
Strict

#BRL_SOCKET_IMPLEMENTED=True

Import brl.databuffer

Private
Import brl.background
Public

' Receives the result of BindAsync.
Interface IOnBindComplete

	' Tells whether it succeeded.
	Method OnBindComplete:Void( bound:Bool,source:Socket )
End

' Receives the result of ConnectAsync.
Interface IOnConnectComplete

	' Tells whether it succeeded.
	Method OnConnectComplete:Void( connected:Bool,source:Socket )
End

' Receives the result of AcceptAsync.
Interface IOnAcceptComplete

	' Tells the new socket, or Null.
	Method OnAcceptComplete:Void( accepted:Socket,source:Socket )
End

' Receives the result of SendAsync.
Interface IOnSendComplete

	' Tells the number of bytes that were sent.
	Method OnSendComplete:Void( data:DataBuffer,offset:Int,count:Int,source:Socket )
End

' Receives the result of ReceiveAsync and ReceiveAllAsync.
Interface IOnReceiveComplete

	' Tells the number of bytes that arrived: 0 once the peer has closed.
	Method OnReceiveComplete:Void( data:DataBuffer,offset:Int,count:Int,source:Socket )
End

' Receives the result of SendToAsync.
Interface IOnSendToComplete

	' Tells the number of bytes that were sent.
	Method OnSendToComplete:Void( data:DataBuffer,offset:Int,count:Int,address:SocketAddress,source:Socket )
End

' Receives the result of ReceiveFromAsync.
Interface IOnReceiveFromComplete

	' Tells the number of bytes that arrived, and their sender.
	Method OnReceiveFromComplete:Void( data:DataBuffer,offset:Int,count:Int,address:SocketAddress,source:Socket )
End

' A host and a port.
Class SocketAddress

	' The address 0.0.0.0:0.
	Method New()
		Set( "",0 )
	End

	' Looks the host up, which may take a while.
	Method New( host:String,port:Int )
		Set( host,port )
	End

	' Makes an address with the same host and port as another.
	Method New( other:SocketAddress )
		Set( other )
	End

	' Looks another host up.
	Method Set:Void( host:String,port:Int )
		value=Address.LookUp( host,port )
	End

	' Copies another address.
	Method Set:Void( other:SocketAddress )
		value=other.value
	End

	' The numeric address; "" if the host was not found.
	Method Host:String() Property
		Return value.Host()
	End

	' The port number of this address, from 0 to 65535.
	Method Port:Int() Property
		Return value.Port()
	End

	' The host, a colon and the port.
	Method ToString:String() Property
		Return Host+":"+Port
	End

	Private

	Field value:Address
End

' A socket. Failure is quiet: False, Null or 0. An Async call in the wrong state is dropped without a callback.
' Sends complete in order, and so do the other operations, but a waiting receive does not hold up a send.
Class Socket Implements IAsyncEventSource

	' An open socket: "stream" for TCP, "server" for a TCP listener, or "datagram" for UDP.
	Method New( protocol:String="stream" )
		Self.protocol=protocol
		endpoint=Endpoint.Open( protocol )
		isOpen=True
	End

	' Closes the socket. Background operations that are still waiting fail.
	Method Close:Void()
		endpoint.Close()
		isOpen=False
		isBound=False
		isConnected=False
	End

	' Takes a local address; "" is every interface, and port 0 any free one. A server starts to listen.
	Method Bind:Bool( host:String,port:Int )
		Return CanBind() And NoteBound( endpoint.Bind( host,port ) )
	End

	' Connects to a peer, giving up after 30 seconds.
	Method Connect:Bool( host:String,port:Int )
		Return CanConnect() And NoteConnected( endpoint.Connect( host,port ) )
	End

	' Waits for a peer to connect to this server, and returns the stream socket for it.
	Method Accept:Socket()
		If IsListening Return Adopt( endpoint.Accept() )
		Return Null
	End

	' Sends bytes to the peer, and returns how many.
	Method Send:Int( data:DataBuffer,offset:Int,count:Int )
		If isConnected Return endpoint.Send( data,offset,count )
		Return 0
	End

	' Waits for at least one byte, and returns how many came: 0 once the peer has closed.
	Method Receive:Int( data:DataBuffer,offset:Int,count:Int )
		If isConnected Return endpoint.Receive( data,offset,count )
		Return 0
	End

	' Waits until count bytes have come or the peer has closed, and returns how many came.
	Method ReceiveAll:Int( data:DataBuffer,offset:Int,count:Int )
		If isConnected Return ReceiveFully( endpoint,data,offset,count )
		Return 0
	End

	' Sends a datagram from an unconnected socket, and returns its length.
	Method SendTo:Int( data:DataBuffer,offset:Int,count:Int,address:SocketAddress )
		If IsAddressed() Return endpoint.SendTo( data,offset,count,address.value )
		Return 0
	End

	' Waits for a datagram on an unconnected socket, stores its sender in address, and returns its length.
	Method ReceiveFrom:Int( data:DataBuffer,offset:Int,count:Int,address:SocketAddress )
		If Not IsAddressed() Return 0
		count=endpoint.ReceiveFrom( data,offset,count )
		address.value=endpoint.Sender()
		Return count
	End

	' Bind, in the background.
	Method BindAsync:Void( host:String,port:Int,done:IOnBindComplete )
		If CanBind() Begin( others,New Binding( host,port,done ) )
	End

	' Connect, in the background.
	Method ConnectAsync:Void( host:String,port:Int,done:IOnConnectComplete )
		If CanConnect() Begin( others,New Connecting( host,port,done ) )
	End

	' Accept, in the background.
	Method AcceptAsync:Void( done:IOnAcceptComplete )
		If IsListening Begin( others,New Accepting( done ) )
	End

	' Send, in the background. Leave the bytes alone until the callback.
	Method SendAsync:Void( data:DataBuffer,offset:Int,count:Int,done:IOnSendComplete )
		If isConnected Begin( sends,New Sending( done ).Over( data,offset,count ) )
	End

	' Receive, in the background.
	Method ReceiveAsync:Void( data:DataBuffer,offset:Int,count:Int,done:IOnReceiveComplete )
		If isConnected Begin( others,New Receiving( False,done ).Over( data,offset,count ) )
	End

	' ReceiveAll, in the background.
	Method ReceiveAllAsync:Void( data:DataBuffer,offset:Int,count:Int,done:IOnReceiveComplete )
		If isConnected Begin( others,New Receiving( True,done ).Over( data,offset,count ) )
	End

	' SendTo, in the background.
	Method SendToAsync:Int( data:DataBuffer,offset:Int,count:Int,address:SocketAddress,done:IOnSendToComplete )
		If IsAddressed() Begin( sends,New SendingTo( address,done ).Over( data,offset,count ) )
		Return 0
	End

	' ReceiveFrom, in the background.
	Method ReceiveFromAsync:Int( data:DataBuffer,offset:Int,count:Int,address:SocketAddress,done:IOnReceiveFromComplete )
		If IsAddressed() Begin( others,New ReceivingFrom( address,done ).Over( data,offset,count ) )
		Return 0
	End

	' "stream", "server" or "datagram".
	Method Protocol:String() Property
		Return protocol
	End

	' True until Close.
	Method IsOpen:Bool() Property
		Return isOpen
	End

	' Whether Bind or Connect has succeeded.
	Method IsBound:Bool() Property
		Return isBound
	End

	' Whether Connect has succeeded. The peer's closing does not change this.
	Method IsConnected:Bool() Property
		Return isConnected
	End

	' Whether this is a bound server.
	Method IsListening:Bool() Property
		Return isBound And protocol="server"
	End

	' The address at this end.
	Method LocalAddress:SocketAddress() Property
		If isOpen localAddress.value=endpoint.LocalEnd()
		Return localAddress
	End

	' The address of the other end of the connection.
	Method RemoteAddress:SocketAddress() Property
		Return remoteAddress
	End

	' Makes the callbacks of finished operations. The function UpdateAsyncEvents calls this.
	Method UpdateAsyncEvents:Void()
		others.CompleteFinished()
		sends.CompleteFinished()
		If Not others.tasks.IsEmpty Or Not sends.tasks.IsEmpty Return
		RemoveAsyncEventSource( Self )
		isSource=False
	End

	Private

	Field protocol:String
	Field endpoint:Endpoint
	Field isOpen:Bool
	Field isBound:Bool
	Field isConnected:Bool
	Field isSource:Bool
	Field localAddress:SocketAddress=New SocketAddress
	Field remoteAddress:SocketAddress=New SocketAddress
	Field sends:TaskQueue=New TaskQueue
	Field others:TaskQueue=New TaskQueue

	Method New( accepted:Endpoint )
		protocol="stream"
		endpoint=accepted
		isOpen=True
		NoteConnected( True )
	End

	Function Adopt:Socket( accepted:Endpoint )
		If accepted Return New Socket( accepted )
		Return Null
	End

	Method CanBind:Bool()
		Return isOpen And Not isBound
	End

	Method CanConnect:Bool()
		Return isOpen And Not isConnected And protocol<>"server"
	End

	Method IsAddressed:Bool()
		Return isOpen And Not isConnected And protocol="datagram"
	End

	Method NoteBound:Bool( succeeded:Bool )
		If Not succeeded Or Not isOpen Return False
		isBound=True
		localAddress.value=endpoint.LocalEnd()
		Return True
	End

	Method NoteConnected:Bool( succeeded:Bool )
		If Not NoteBound( succeeded ) Return False
		isConnected=True
		remoteAddress.value=endpoint.RemoteEnd()
		Return True
	End

	Method Begin:Void( queue:TaskQueue,operation:Operation )
		If Not isSource AddAsyncEventSource( Self )
		isSource=True
		operation.source=Self
		queue.Add( operation )
	End
End

Private

Function ReceiveFully:Int( endpoint:Endpoint,data:DataBuffer,offset:Int,count:Int )
	Local total:=0
	While total<count
		Local moved:=endpoint.Receive( data,offset+total,count-total )
		If moved=0 Exit
		total+=moved
	Wend
	Return total
End

' Work touches only the endpoint; the socket's state changes in Complete, on the program's thread.
Class Operation Extends Task Abstract
	Field source:Socket
End

Class Transfer Extends Operation Abstract

	Field data:DataBuffer
	Field offset:Int
	Field count:Int

	Method Over:Transfer( data:DataBuffer,offset:Int,count:Int )
		Self.data=data
		Self.offset=offset
		Self.count=count
		Return Self
	End
End

Class Binding Extends Operation

	Field host:String
	Field port:Int
	Field done:IOnBindComplete
	Field succeeded:Bool

	Method New( host:String,port:Int,done:IOnBindComplete )
		Self.host=host
		Self.port=port
		Self.done=done
	End

	Method Work:Void()
		succeeded=source.endpoint.Bind( host,port )
	End

	Method Complete:Void()
		done.OnBindComplete( source.NoteBound( succeeded ),source )
	End
End

Class Connecting Extends Operation

	Field host:String
	Field port:Int
	Field done:IOnConnectComplete
	Field succeeded:Bool

	Method New( host:String,port:Int,done:IOnConnectComplete )
		Self.host=host
		Self.port=port
		Self.done=done
	End

	Method Work:Void()
		succeeded=source.endpoint.Connect( host,port )
	End

	Method Complete:Void()
		done.OnConnectComplete( source.NoteConnected( succeeded ),source )
	End
End

Class Accepting Extends Operation

	Field done:IOnAcceptComplete
	Field accepted:Endpoint

	Method New( done:IOnAcceptComplete )
		Self.done=done
	End

	Method Work:Void()
		accepted=source.endpoint.Accept()
	End

	Method Complete:Void()
		done.OnAcceptComplete( Socket.Adopt( accepted ),source )
	End
End

Class Sending Extends Transfer

	Field done:IOnSendComplete

	Method New( done:IOnSendComplete )
		Self.done=done
	End

	Method Work:Void()
		count=source.endpoint.Send( data,offset,count )
	End

	Method Complete:Void()
		done.OnSendComplete( data,offset,count,source )
	End
End

Class Receiving Extends Transfer

	Field fully:Bool
	Field done:IOnReceiveComplete

	Method New( fully:Bool,done:IOnReceiveComplete )
		Self.fully=fully
		Self.done=done
	End

	Method Work:Void()
		If fully
			count=ReceiveFully( source.endpoint,data,offset,count )
		Else
			count=source.endpoint.Receive( data,offset,count )
		End
	End

	Method Complete:Void()
		done.OnReceiveComplete( data,offset,count,source )
	End
End

Class SendingTo Extends Transfer

	Field address:SocketAddress
	Field done:IOnSendToComplete
	Field target:Address

	Method New( address:SocketAddress,done:IOnSendToComplete )
		Self.address=address
		Self.done=done
		target=address.value
	End

	Method Work:Void()
		count=source.endpoint.SendTo( data,offset,count,target )
	End

	Method Complete:Void()
		done.OnSendToComplete( data,offset,count,address,source )
	End
End

Class ReceivingFrom Extends Transfer

	Field address:SocketAddress
	Field done:IOnReceiveFromComplete
	Field sender:Address

	Method New( address:SocketAddress,done:IOnReceiveFromComplete )
		Self.address=address
		Self.done=done
	End

	Method Work:Void()
		count=source.endpoint.ReceiveFrom( data,offset,count )
		sender=source.endpoint.Sender()
	End

	Method Complete:Void()
		address.value=sender
		done.OnReceiveFromComplete( data,offset,count,address,source )
	End
End

Extern Private

Class Address="org.monkeyc.lib.brl.Address"
	Function LookUp:Address( host:String,port:Int )="org.monkeyc.lib.brl.Address.of"
	Method Host:String()="host"
	Method Port:Int()="port"
End

Class Endpoint="org.monkeyc.lib.brl.Endpoint"
	Function Open:Endpoint( protocol:String )="org.monkeyc.lib.brl.Endpoint.open"
	Method Close:Void()="close"
	Method Bind:Bool( host:String,port:Int )="bind"
	Method Connect:Bool( host:String,port:Int )="connect"
	Method Accept:Endpoint()="accept"
	Method Send:Int( data:DataBuffer,offset:Int,count:Int )="send"
	Method Receive:Int( data:DataBuffer,offset:Int,count:Int )="receive"
	Method SendTo:Int( data:DataBuffer,offset:Int,count:Int,address:Address )="sendTo"
	Method ReceiveFrom:Int( data:DataBuffer,offset:Int,count:Int )="receiveFrom"
	Method Sender:Address()="sender"
	Method LocalEnd:Address()="local"
	Method RemoteEnd:Address()="remote"
End
