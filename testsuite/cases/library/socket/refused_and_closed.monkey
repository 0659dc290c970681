' A refused socket can try again, and closing fails what is waiting. All traffic stays on 127.0.0.1.
Strict
Import brl.tcpstream

Const LOOPBACK:String="127.0.0.1"

Class Events Implements IOnConnectComplete,IOnAcceptComplete
	Field report:String

	Method OnConnectComplete:Void( connected:Bool,source:Socket )
		report="connected "+Int( connected )
	End

	Method OnAcceptComplete:Void( accepted:Socket,source:Socket )
		report="accepted "+Int( accepted<>Null )
	End

	Method Await:Void()
		While report=""
			UpdateAsyncEvents()
		Wend
		Print( report )
		report=""
	End
End

Function Main:Int()
	' This port belongs to the program, but does not listen.
	Local deaf:=New Socket,server:=New Socket( "server" ),client:=New Socket,events:=New Events
	deaf.Bind( LOOPBACK,0 )
	server.Bind( LOOPBACK,0 )
	Print( Int( New Socket( "server" ).Bind( LOOPBACK,server.LocalAddress.Port ) )+" "+Int( client.Bind( LOOPBACK,70000 ) ) )

	client.ConnectAsync( LOOPBACK,deaf.LocalAddress.Port,events )
	events.Await()
	client.ConnectAsync( LOOPBACK,server.LocalAddress.Port,events )
	events.Await()

	Local near:=New TcpStream( client ),far:=New TcpStream( server.Accept() )
	far.WriteShort( 7 )
	far.Close()
	Try
		near.ReadInt()
	Catch problem:StreamReadError
		Print( "cut short "+near.Eof )
	End
	near.Close()

	server.AcceptAsync( events )
	server.Close()
	events.Await()
	Print( Int( New TcpStream().Connect( LOOPBACK,deaf.LocalAddress.Port ) ) )
	deaf.Close()
	Return 0
End
