' Takes URLs apart.
Strict

' The parts of scheme://username:password@domain:port/path?query#fragment, any of which may be missing.
' Nothing is decoded or checked.
Class Url

	' Splits the text. The port does not follow the scheme: without one, it is defaultPort.
	Method New( text:String,defaultScheme:String="http",defaultPort:Int=80 )
		Self.defaultScheme=defaultScheme
		Self.defaultPort=defaultPort
		Set( text )
	End

	' Splits another text, keeping only the defaults.
	Method Set:Void( text:String )
		Self.text=text
		fragment=After( text,"#" )
		text=Before( text,"#" )
		query=After( text,"?" )
		text=Before( text,"?" )

		scheme=defaultScheme
		Local mark:=text.Find( "://" )
		If mark>=0 And mark<text.Find( "/" )
			scheme=text[..mark]
			text=text[mark+3..]
		End

		path="/"+After( text,"/" )
		text=Before( text,"/" )
		Local login:=""
		If text.Contains( "@" )
			login=Before( text,"@" )
			text=After( text,"@" )
		End
		username=Before( login,":" )
		password=After( login,":" )
		domain=Before( text,":" )
		port=defaultPort
		If After( text,":" ) port=Int( After( text,":" ) )
	End

	' The text as it was given.
	Method ToString:String()
		Return text
	End

	' The scheme, or the default.
	Method Scheme:String() Property
		Return scheme
	End

	' The user's name, or "".
	Method Username:String() Property
		Return username
	End

	' The password, or "".
	Method Password:String() Property
		Return password
	End

	' The host, or "".
	Method Domain:String() Property
		Return domain
	End

	' The port, or the default.
	Method Port:Int() Property
		Return port
	End

	' The path, with its leading slash; "/" if there is none.
	Method Path:String() Property
		Return path
	End

	' The query, without its question mark.
	Method Query:String() Property
		Return query
	End

	' The fragment, without its hash sign.
	Method Fragment:String() Property
		Return fragment
	End

	' The path, followed by the query and the fragment where these are not empty.
	Method FullPath:String() Property
		Local full:=path
		If query full+="?"+query
		If fragment full+="#"+fragment
		Return full
	End

	Private

	Field defaultScheme:String="http"
	Field defaultPort:Int=80
	Field text:String
	Field scheme:String
	Field username:String
	Field password:String
	Field domain:String
	Field port:Int
	Field path:String
	Field query:String
	Field fragment:String
End

Private

Function Before:String( text:String,mark:String )
	If text.Contains( mark ) Return text[..text.Find( mark )]
	Return text
End

Function After:String( text:String,mark:String )
	If text.Contains( mark ) Return text[text.Find( mark )+1..]
	Return ""
End
