' Whatever a server on 127.0.0.1 answers, and however bad the address, the callback comes once.
Strict
Import brl

Class Client Implements IOnHttpRequestComplete
	Field done:Bool

	Method OnHttpRequestComplete:Void( request:HttpRequest )
		Print( request.Status()+" '"+request.ResponseText()+"'" )
		done=True
	End

	Method Await:Void()
		While Not done
			UpdateAsyncEvents()
		Wend
		done=False
	End
End

Function Main:Int()
	Local server:=New Socket( "server" ),client:=New Client
	server.Bind( "127.0.0.1",0 )
	Local replies:=[
		"HTTP/1.1 200 OK~r~nContent-Length: 99~r~n~r~ncut short",
		"this is not HTTP~r~n~r~n",
		"HTTP/1.1 302 Found~r~nConnection: close~r~nTransfer-Encoding: chunked~r~n~r~n2~r~nin~r~n7~r~n pieces~r~n0~r~n~r~n"]
	For Local reply:=Eachin replies
		Local request:=New HttpRequest( "POST","127.0.0.1:"+server.LocalAddress.Port+"/a b?q={1}&p=5%#part",client )
		request.SetHeader( "Connection","close" )
		request.Send()
		Local peer:=New TcpStream( server.Accept() )
		Print( peer.ReadLine() )
		While peer.ReadLine()
		Wend
		peer.WriteString( reply )
		peer.Close()
		client.Await()
	Next

	Local request:=New HttpRequest( "GET","gopher://127.0.0.1:"+server.LocalAddress.Port,client )
	request.Send()
	client.Await()
	server.Close()
	request.Send()	'! trap: HttpRequest is not open
	Return 0
End
