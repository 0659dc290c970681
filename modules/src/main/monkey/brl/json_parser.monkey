' How brl.json reads text. It has no public names.
Strict

Friend brl.json

Private

Import brl.json
Import brl.json_writer

' Moves the decimal point in the text, because a Float has too few digits for an Int.
Function WholePart:Int( number:String )
	Local mark:=Max( number.Find( "e" ),number.Find( "E" ) )
	If mark<0 Return Int( number )
	Local point:=number.Find( "." )
	If point<0 point=mark
	Local digits:=number[..mark].Replace( ".","" )
	' After 32 further zeros an Int has wrapped to 0, and more change nothing.
	Local length:=Int( Clamp( point+Float( number[mark+1..] ),0.0,digits.Length+32.0 ) )
	While digits.Length<length
		digits+="0"
	Wend
	Return Int( digits[..length] )
End

Class Reader

	' Far beyond any real document, and far within the call stack.
	Const DEEPEST:Int=4096

	Const BYTE_ORDER_MARK:Int=$feff

	Field text:String
	Field position:Int

	Method New( text:String )
		Self.text=text
		Accept( BYTE_ORDER_MARK )
	End

	Method ParseAtDepth:JsonValue( depth:Int )
		If depth>DEEPEST Throw Malformed( "values are nested more than "+DEEPEST+" deep" )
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
		If Upcoming()<>"-"[0] And Not IsAtDigit() Throw Unexpected( "a value" )
		Return ParseNumber()
	End

	Method ParseObject:JsonValue( depth:Int )
		Local entries:=New StringMap<JsonValue>
		Accept( "{"[0] )
		If Not AcceptMark( "}"[0] )
			Repeat
				Local key:=ParseString()
				Expect( ":"[0],"':'" )
				entries.Set( key,ParseAtDepth( depth ) )
			Until Not AcceptMark( ","[0] )
			Expect( "}"[0],"',' or '}'" )
		End
		Return New JsonObject( entries )
	End

	Method ParseArray:JsonValue( depth:Int )
		Local items:=New Stack<JsonValue>
		Accept( "["[0] )
		If Not AcceptMark( "]"[0] )
			Repeat
				items.Push( ParseAtDepth( depth ) )
			Until Not AcceptMark( ","[0] )
			Expect( "]"[0],"',' or ']'" )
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
		Expect( QUOTE_MARK,"a key in double quotes" )
		Local opening:=position-1
		Local plain:=ParsePlainText()
		If Accept( QUOTE_MARK ) Return plain
		Local pieces:=New StringStack( [plain] )
		Repeat
			If Not Accept( BACKSLASH )
				position=opening
				Throw Malformed( "this string has no closing quote" )
			End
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
		If Not Accept( "u"[0] ) Return ESCAPED[ParseOneOf( ESCAPE_LETTERS,"an escape after the backslash" )]
		Local code:=0
		For Local i:=0 Until 4
			Local digit:=ParseOneOf( HEX_DIGITS+"ABCDEF","a hexadecimal digit" )
			If digit>15 digit-=6
			code=code*16+digit
		Next
		Return code
	End

	' Returns the character's index among the choices.
	Method ParseOneOf:Int( choices:String,wanted:String )
		For Local i:=0 Until choices.Length
			If Accept( choices[i] ) Return i
		Next
		Throw Unexpected( wanted )
	End

	Method SkipWord:Void( word:String )
		For Local code:=Eachin word
			If Not Accept( code ) Throw Unexpected( "the rest of '"+word+"'" )
		Next
		Local letter:=Upcoming() | 32
		If (letter>="a"[0] And letter<="z"[0]) Or IsAtDigit() Throw Unexpected( "the end of '"+word+"'" )
	End

	Method SkipDigits:Void()
		If Not IsAtDigit() Throw Unexpected( "a digit" )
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

	Method Expect:Void( mark:Int,wanted:String )
		If Not AcceptMark( mark ) Throw Unexpected( wanted )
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

	Method Unexpected:Throwable( wanted:String )
		Local found:="'"+text[position..position+1]+"'"
		If Upcoming()<32 Or Upcoming()>126 found="character "+Upcoming()
		If Upcoming()<0 found="the end of the text"
		Return Malformed( "expected "+wanted+", but found "+found )
	End

	Method Malformed:Throwable( cause:String )
		Local lines:=Normalise( text[..position] ).Split( "~n" )
		Return Failure( "line "+lines.Length+", column "+(lines[lines.Length-1].Length+1)+": "+cause )
	End
End

Extern Private

Function Normalise:String( text:String )="org.monkeyc.lib.os.TextFiles.normalise"
