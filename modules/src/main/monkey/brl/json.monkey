' Reads and writes JSON. Nothing converts between kinds of value: asking for the wrong kind throws JsonError.
Strict

' Thrown for malformed text, a value of the wrong kind, or an index outside an array.
Class JsonError Extends Throwable
End

' Any JSON value. A subclass overrides either ToJson or PushJson.
Class JsonValue Abstract

#If MONKEYC_DIALECT="cerberus"
	' The Type of a JsonObject.
	Const OBJECTTYPE:Int=0

	' The Type of a JsonArray.
	Const ARRAYTYPE:Int=1

	' The Type of a JsonNull.
	Const NULLTYPE:Int=2

	' The Type of a JsonBool.
	Const BOOLTYPE:Int=3

	' The Type of a JsonNumber.
	Const NUMBERTYPE:Int=4

	' The Type of a JsonString.
	Const STRINGTYPE:Int=5

	' The kind of value, as one of the constants above.
	Method Type:Int() Property Abstract
#End

	' The value as a Bool. Throws unless it is a JsonBool.
	Method BoolValue:Bool()
		Throw New JsonError
	End

	' The value as an Int. Throws unless it is a JsonNumber.
	Method IntValue:Int()
		Throw New JsonError
	End

	' The value as a Float. Throws unless it is a JsonNumber.
	Method FloatValue:Float()
		Throw New JsonError
	End

	' The value as a String. Throws unless it is a JsonString.
	Method StringValue:String()
		Throw New JsonError
	End

	' The JSON text, without white space.
	Method ToJson:String()
		Local pieces:=New StringStack
		PushJson( pieces )
		Return pieces.Join()
	End

	' Pushes the JSON text, in any number of pieces.
	Method PushJson:Void( pieces:StringStack )
		pieces.Push( ToJson() )
	End
End

' JSON's null.
Class JsonNull Extends JsonValue

	' The one that the parser and the getters use.
	Function Instance:JsonNull()
		Return shared
	End

#If MONKEYC_DIALECT="cerberus"
	' NULLTYPE.
	Method Type:Int() Property
		Return NULLTYPE
	End
#End

	' "null".
	Method ToJson:String()
		Return "null"
	End

	Private

	Global shared:JsonNull=New JsonNull
End

' JSON's true or false.
Class JsonBool Extends JsonValue

	' A new object for the value.
	Method New( value:Bool )
		Self.value=value
	End

	' One of the two that the parser and the setters use.
	Function Instance:JsonBool( value:Bool )
		If value Return sharedTrue
		Return sharedFalse
	End

#If MONKEYC_DIALECT="cerberus"
	' BOOLTYPE.
	Method Type:Int() Property
		Return BOOLTYPE
	End
#End

	' The value.
	Method BoolValue:Bool()
		Return value
	End

	' "true" or "false".
	Method ToJson:String()
		If value Return "true"
		Return "false"
	End

	Private

	Global sharedTrue:JsonBool=New JsonBool( True )
	Global sharedFalse:JsonBool=New JsonBool( False )

	Field value:Bool
End

' A JSON string.
Class JsonString Extends JsonValue

	' A new object for the value.
	Method New( value:String )
		Self.value=value
	End

	' An object for the value.
	Function Instance:JsonString( value:String )
		Return New JsonString( value )
	End

#If MONKEYC_DIALECT="cerberus"
	' STRINGTYPE.
	Method Type:Int() Property
		Return STRINGTYPE
	End
#End

	' The value.
	Method StringValue:String()
		Return value
	End

	' The value in quotes, with quotes, backslashes and control characters escaped.
	Method ToJson:String()
		Return Quote( value )
	End

	Private

	Field value:String
End

' A JSON number. It keeps its text, and so loses no digits on the way through.
Class JsonNumber Extends JsonValue

	' A new object for the text, which is not checked.
	Method New( text:String )
		Self.text=text
	End

	' An object for the text.
	Function Instance:JsonNumber( text:String )
		Return New JsonNumber( text )
	End

#If MONKEYC_DIALECT="cerberus"
	' NUMBERTYPE.
	Method Type:Int() Property
		Return NUMBERTYPE
	End
#End

	' The text, converted to Int.
	Method IntValue:Int()
		Return Int( text )
	End

	' The text, converted to Float.
	Method FloatValue:Float()
		Return Float( text )
	End

	' The text.
	Method ToJson:String()
		Return text
	End

	Private

	Field text:String
End

' A JSON object. It is written with its keys in StringMap order.
Class JsonObject Extends JsonValue

	' An empty object.
	Method New()
		entries=New StringMap<JsonValue>
	End

	' Parses text that must hold an object.
	Method New( json:String )
		Local parsed:=JsonObject( New JsonParser( json ).ParseValue() )
		If parsed=Null Throw New JsonError
		entries=parsed.entries
	End

	' An object that shares the map.
	Method New( entries:StringMap<JsonValue> )
		Self.entries=entries
	End

#If MONKEYC_DIALECT="cerberus"
	' OBJECTTYPE.
	Method Type:Int() Property
		Return OBJECTTYPE
	End
#End

	' Whether the key is present.
	Method Contains:Bool( key:String )
		Return entries.Contains( key )
	End

	' The live map of entries.
	Method GetData:StringMap<JsonValue>()
		Return entries
	End

	' The key's value, or the fallback if the key is absent. A stored Null is given as JsonNull.
	Method Get:JsonValue( key:String,fallback:JsonValue=Null )
		Local value:=entries.Get( key )
		If value Return value
		If entries.Contains( key ) Return JsonNull.Instance()
		Return fallback
	End

	' The key's value as a Bool, or the fallback if the key is absent.
	Method GetBool:Bool( key:String,fallback:Bool=False )
		Local value:=Get( key )
		If value Return value.BoolValue()
		Return fallback
	End

	' The key's value as an Int, or the fallback if the key is absent.
	Method GetInt:Int( key:String,fallback:Int=0 )
		Local value:=Get( key )
		If value Return value.IntValue()
		Return fallback
	End

	' The key's value as a Float, or the fallback if the key is absent.
	Method GetFloat:Float( key:String,fallback:Float=0 )
		Local value:=Get( key )
		If value Return value.FloatValue()
		Return fallback
	End

	' The key's value as a String, or the fallback if the key is absent.
	Method GetString:String( key:String,fallback:String="" )
		Local value:=Get( key )
		If value Return value.StringValue()
		Return fallback
	End

	' Adds the key or replaces its value.
	Method Set:Void( key:String,value:JsonValue )
		entries.Set( key,value )
	End

	' Sets the key to a Bool.
	Method SetBool:Void( key:String,value:Bool )
		Set( key,JsonBool.Instance( value ) )
	End

	' Sets the key to an Int.
	Method SetInt:Void( key:String,value:Int )
		Set( key,New JsonNumber( String( value ) ) )
	End

	' Sets the key to a Float.
	Method SetFloat:Void( key:String,value:Float )
		Set( key,New JsonNumber( String( value ) ) )
	End

	' Sets the key to a String.
	Method SetString:Void( key:String,value:String )
		Set( key,New JsonString( value ) )
	End

	' Pushes the JSON text.
	Method PushJson:Void( pieces:StringStack )
		pieces.Push( "{" )
		For Local entry:=Eachin entries
			If entry.PrevNode() pieces.Push( "," )
			pieces.Push( Quote( entry.Key ) )
			pieces.Push( ":" )
			OrJsonNull( entry.Value ).PushJson( pieces )
		Next
		pieces.Push( "}" )
	End

	Private

	Field entries:StringMap<JsonValue>
End

' A JSON array, of fixed length.
Class JsonArray Extends JsonValue

	' An array of nulls.
	Method New( length:Int )
		items=New JsonValue[length]
	End

	' An array that shares the items.
	Method New( items:JsonValue[] )
		Self.items=items
	End

#If MONKEYC_DIALECT="cerberus"
	' ARRAYTYPE.
	Method Type:Int() Property
		Return ARRAYTYPE
	End
#End

	' The number of items.
	Method Length:Int() Property
		Return items.Length
	End

	' The live items.
	Method GetData:JsonValue[]()
		Return items
	End

	' The item at an index. A stored Null is given as JsonNull.
	Method Get:JsonValue( index:Int )
		Return OrJsonNull( items[Checked( index )] )
	End

	' The item at an index, as a Bool.
	Method GetBool:Bool( index:Int )
		Return Get( index ).BoolValue()
	End

	' The item at an index, as an Int.
	Method GetInt:Int( index:Int )
		Return Get( index ).IntValue()
	End

	' The item at an index, as a Float.
	Method GetFloat:Float( index:Int )
		Return Get( index ).FloatValue()
	End

	' The item at an index, as a String.
	Method GetString:String( index:Int )
		Return Get( index ).StringValue()
	End

	' Replaces the item at an index.
	Method Set:Void( index:Int,value:JsonValue )
		items[Checked( index )]=value
	End

	' Replaces the item at an index with a Bool.
	Method SetBool:Void( index:Int,value:Bool )
		Set( index,JsonBool.Instance( value ) )
	End

	' Replaces the item at an index with an Int.
	Method SetInt:Void( index:Int,value:Int )
		Set( index,New JsonNumber( String( value ) ) )
	End

	' Replaces the item at an index with a Float.
	Method SetFloat:Void( index:Int,value:Float )
		Set( index,New JsonNumber( String( value ) ) )
	End

	' Replaces the item at an index with a String.
	Method SetString:Void( index:Int,value:String )
		Set( index,New JsonString( value ) )
	End

	' Pushes the JSON text.
	Method PushJson:Void( pieces:StringStack )
		pieces.Push( "[" )
		For Local i:=0 Until items.Length
			If i>0 pieces.Push( "," )
			OrJsonNull( items[i] ).PushJson( pieces )
		Next
		pieces.Push( "]" )
	End

	Private

	Field items:JsonValue[]

	Method Checked:Int( index:Int )
		If index<0 Or index>=items.Length Throw New JsonError
		Return index
	End
End

' Reads values from JSON text.
Class JsonParser

	' A parser at the start of the text.
	Method New( json:String )
		text=json
	End

	' Reads the next value, and leaves what follows it. Throws if it is malformed, or nested more than 4096 deep.
	Method ParseValue:JsonValue()
		Return ParseAtDepth( 0 )
	End

	Private

	' Far beyond any real document, and far within the call stack.
	Const DEEPEST:Int=4096

	Field text:String
	Field position:Int

	Method ParseAtDepth:JsonValue( depth:Int )
		If depth>DEEPEST Throw New JsonError
		SkipSpace()
		Select Upcoming()
		Case "{"[0]
			Return ParseObject( depth+1 )
		Case "["[0]
			Return ParseArray( depth+1 )
		Case QUOTE_MARK
			Return New JsonString( ParseString() )
		Case "t"[0]
			SkipWord( "true" )
			Return JsonBool.Instance( True )
		Case "f"[0]
			SkipWord( "false" )
			Return JsonBool.Instance( False )
		Case "n"[0]
			SkipWord( "null" )
			Return JsonNull.Instance()
		End
		Return ParseNumber()
	End

	Method ParseObject:JsonValue( depth:Int )
		Local entries:=New StringMap<JsonValue>
		Expect( "{"[0] )
		If Not AcceptMark( "}"[0] )
			Repeat
				Local key:=ParseString()
				Expect( ":"[0] )
				entries.Set( key,ParseAtDepth( depth ) )
			Until Not AcceptMark( ","[0] )
			Expect( "}"[0] )
		End
		Return New JsonObject( entries )
	End

	Method ParseArray:JsonValue( depth:Int )
		Local items:=New Stack<JsonValue>
		Expect( "["[0] )
		If Not AcceptMark( "]"[0] )
			Repeat
				items.Push( ParseAtDepth( depth ) )
			Until Not AcceptMark( ","[0] )
			Expect( "]"[0] )
		End
		Return New JsonArray( items.ToArray() )
	End

	Method ParseNumber:JsonValue()
		Local start:=position
		Accept( "-"[0] )
		SkipDigits()
		If Accept( "."[0] ) SkipDigits()
		If Accept( "e"[0] ) Or Accept( "E"[0] )
			If Not Accept( "+"[0] ) Accept( "-"[0] )
			SkipDigits()
		End
		Return New JsonNumber( text[start..position] )
	End

	Method ParseString:String()
		Expect( QUOTE_MARK )
		Local plain:=ParsePlainText()
		If Accept( QUOTE_MARK ) Return plain
		Local pieces:=New StringStack( [plain] )
		Repeat
			If Not Accept( BACKSLASH ) Throw New JsonError
			pieces.Push( String.FromChar( ParseEscape() ) )
			pieces.Push( ParsePlainText() )
		Until Accept( QUOTE_MARK )
		Return pieces.Join()
	End

	Method ParsePlainText:String()
		Local start:=position
		While position<text.Length And text[position]<>QUOTE_MARK And text[position]<>BACKSLASH
			position+=1
		Wend
		Return text[start..position]
	End

	Method ParseEscape:Int()
		If Accept( "/"[0] ) Return "/"[0]
		If Not Accept( "u"[0] ) Return ESCAPED[ParseOneOf( ESCAPE_LETTERS )]
		Local code:=0
		For Local i:=0 Until 4
			Local digit:=ParseOneOf( HEX_DIGITS+"ABCDEF" )
			If digit>15 digit-=6
			code=code*16+digit
		Next
		Return code
	End

	' Returns the character's index among the choices.
	Method ParseOneOf:Int( choices:String )
		For Local i:=0 Until choices.Length
			If Accept( choices[i] ) Return i
		Next
		Throw New JsonError
	End

	Method SkipWord:Void( word:String )
		For Local code:=Eachin word
			If Not Accept( code ) Throw New JsonError
		Next
		Local letter:=Upcoming() | 32
		If (letter>="a"[0] And letter<="z"[0]) Or IsAtDigit() Throw New JsonError
	End

	Method SkipDigits:Void()
		If Not IsAtDigit() Throw New JsonError
		While IsAtDigit()
			position+=1
		Wend
	End

	Method IsAtDigit:Bool()
		Return Upcoming()>="0"[0] And Upcoming()<="9"[0]
	End

	Method SkipSpace:Void()
		While position<text.Length And text[position]<=32
			position+=1
		Wend
	End

	Method Expect:Void( mark:Int )
		If Not AcceptMark( mark ) Throw New JsonError
	End

	Method AcceptMark:Bool( mark:Int )
		SkipSpace()
		Return Accept( mark )
	End

	Method Accept:Bool( code:Int )
		If Upcoming()<>code Return False
		position+=1
		Return True
	End

	Method Upcoming:Int()
		If position<text.Length Return text[position]
		Return -1
	End
End

Private

Const QUOTE_MARK:Int=34
Const BACKSLASH:Int=92
Const HEX_DIGITS:String="0123456789abcdef"

' The characters that have short escapes, and what follows the backslash for each.
Const ESCAPED:String="~q\~n~r~t~u0008~u000c"
Const ESCAPE_LETTERS:String="~q\nrtbf"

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
