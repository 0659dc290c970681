' How brl.json writes text. It has no public names.
Strict

Friend brl.json
Friend brl.json_parser

Private

Import brl.json

Const QUOTE_MARK:Int=34
Const BACKSLASH:Int=92
Const HEX_DIGITS:String="0123456789abcdef"

' The characters that have short escapes, and what follows the backslash for each.
Const ESCAPED:String="~q\~n~r~t~u0008~u000c"
Const ESCAPE_LETTERS:String="~q\nrtbf"

Function PushObject:Void( entries:StringMap<JsonValue>,pieces:StringStack )
	pieces.Push( "{" )
	For Local entry:=Eachin entries
		If entry.PrevNode() pieces.Push( "," )
		pieces.Push( Quote( entry.Key ) )
		pieces.Push( ":" )
		OrJsonNull( entry.Value ).PushJson( pieces )
	Next
	pieces.Push( "}" )
End

Function PushArray:Void( items:JsonValue[],pieces:StringStack )
	pieces.Push( "[" )
	For Local i:=0 Until items.Length
		If i>0 pieces.Push( "," )
		OrJsonNull( items[i] ).PushJson( pieces )
	Next
	pieces.Push( "]" )
End

Function OrJsonNull:JsonValue( value:JsonValue )
	If value Return value
	Return JsonNull.Instance()
End

Function Quote:String( text:String )
	Local pieces:StringStack
	Local start:=0
	For Local i:=0 Until text.Length
		Local code:=text[i]
		If code>=32 And code<>QUOTE_MARK And code<>BACKSLASH Continue
		If pieces=Null pieces=New StringStack
		pieces.Push( text[start..i]+Escape( code ) )
		start=i+1
	Next
	If pieces Return "~q"+pieces.Join()+text[start..]+"~q"
	Return "~q"+text+"~q"
End

Function Escape:String( code:Int )
	Local index:=ESCAPED.Find( String.FromChar( code ) )
	If index>=0 Return "\"+ESCAPE_LETTERS[index..index+1]
	Return "\u00"+String.FromChars( [HEX_DIGITS[code Shr 4],HEX_DIGITS[code & 15]] )
End
