' Deep nesting and every truncation of a document throw JsonError; escapes survive a round trip.
Strict
Import brl.json

Function Parses:Bool( text:String )
	Try
		New JsonParser( text ).ParseValue().ToJson()
	Catch problem:JsonError
		Return False
	End
	Return True
End

Function Times:String( text:String,count:Int )
	Return text.Join( New String[count+1] )
End

Function Main:Int()
	Print( Int( Parses( Times( "[",4000 )+Times( "]",4000 ) ) ) )
	Print( Int( Parses( Times( "[",200000 )+Times( "]",200000 ) ) ) )
	Print( Int( Parses( Times( "{~qa~q:",200000 ) ) ) )

	Local whole:="{~qa~q:[1.5e-3,true,null,~q\u00E9\t~q],~qb~q:{}}"
	For Local length:=0 To whole.Length
		If Parses( whole[..length] ) Print( "parses with "+(whole.Length-length)+" characters missing" )
	Next
	For Local text:=Eachin ["1.","1e",".5","+1","nul","nulls","{~qa~q:1,}","[,1]","~q\u12g4~q","]","1 trailing"]
		Print( text+" "+Int( Parses( text ) ) )
	Next

	Local awkward:="a\b~q~n~t~r~u0001~u001f/"
	Local written:=New JsonString( awkward ).ToJson()
	Print( written+" "+Int( New JsonParser( written ).ParseValue().StringValue()=awkward ) )
	Try
		New JsonObject( "[]" )
	Catch problem:JsonError
		Print( "not an object" )
	End
	Return 0
End
