' HTTP and HTTPS requests, in the background.
Strict

#BRL_HTTPREQUEST_IMPLEMENTED=True

Import brl.asyncevent

Private
Import brl.background
Public

' Receives the end of a request.
Interface IOnHttpRequestComplete

	' Called once from UpdateAsyncEvents, also on failure. It may start another request.
	Method OnHttpRequestComplete:Void( request:HttpRequest )
End

' One request at a time. Redirects are not followed, and HTTPS certificates are always verified.
Class HttpRequest

	' A request that has yet to be opened.
	Method New()
	End

	' An opened request.
	Method New( verb:String,url:String,done:IOnHttpRequestComplete )
		Open( verb,url,done )
	End

#If MONKEYC_DIALECT="cerberus"
	' Makes ready for a new request, which fails if nothing arrives for timeout seconds. The two flags have no effect.
	Method Open:Void( verb:String,url:String,done:IOnHttpRequestComplete,timeout:Int=PATIENCE,verifyCertificate:Bool=True,verifyHost:Bool=True )
		If timeout<=0 timeout=PATIENCE
		Prepare( New Exchange( verb,url,timeout ),done )
	End
#Else
	' Makes ready for a new request, which fails if nothing arrives for a minute. Earlier headers are forgotten.
	Method Open:Void( verb:String,url:String,done:IOnHttpRequestComplete )
		Prepare( New Exchange( verb,url,PATIENCE ),done )
	End
#End

	' Sets a header. Connection, Content-Length, Expect, Host and Upgrade are managed for you, and cannot be set.
	Method SetHeader:Void( name:String,value:String )
		Unsent().SetHeader( name,value )
	End

	' Starts the request, and returns at once.
	Method Send:Void()
		Unsent()
		call.isSent=True
		call.StartAlone()
	End

	' Starts the request with a body. A mimeType of "" sends no Content-Type.
	Method Send:Void( body:String,mimeType:String="text/plain;charset=UTF-8",encoding:String="utf8" )
		Unsent().SetBody( body,encoding )
		If mimeType SetHeader( "Content-Type",mimeType )
		Send()
	End

	' The response's status code; -1 until a whole response has arrived.
	Method Status:Int()
		Return status
	End

	' The response's body, decoded as LoadString decodes a file.
	Method ResponseText:String()
		Return responseText
	End

	' How many bytes of the body have arrived so far.
	Method BytesReceived:Int()
		If call Return call.exchange.BytesReceived()
		Return 0
	End

	' Abandons a request that is under way, without a callback.
	Method Discard:Void()
		If call=Null Return
		call.exchange.Cancel()
		RemoveAsyncEventSource( call )
		call=Null
	End

	Private

	Const PATIENCE:Int=60

	Field call:Call
	Field status:Int=-1
	Field responseText:String

	Method Prepare:Void( exchange:Exchange,done:IOnHttpRequestComplete )
		Discard()
		call=New Call( Self,exchange,done )
		status=-1
		responseText=""
	End

	Method Unsent:Exchange()
		If call=Null Or call.isSent Error( "The HttpRequest is not open: call Open before each Send" )
		Return call.exchange
	End
End

Private

Class Call Extends Task

	Field request:HttpRequest
	Field exchange:Exchange
	Field done:IOnHttpRequestComplete
	Field isSent:Bool

	Method New( request:HttpRequest,exchange:Exchange,done:IOnHttpRequestComplete )
		Self.request=request
		Self.exchange=exchange
		Self.done=done
	End

	Method Work:Void()
		exchange.Perform()
	End

	Method Complete:Void()
		request.status=exchange.Status()
		If request.status<>-1 request.responseText=exchange.Text()
		If done done.OnHttpRequestComplete( request )
	End
End

Extern Private

Class Exchange="org.monkeyc.lib.brl.Exchange"
	Method New( verb:String,url:String,patience:Int )
	Method SetHeader:Void( name:String,value:String )="setHeader"
	Method SetBody:Void( text:String,encoding:String )="setBody"
	Method Perform:Void()="perform"
	Method Status:Int()="status"
	Method Cancel:Void()="cancel"
	Method BytesReceived:Int()="bytesReceived"
	Method Text:String()="text"
End
