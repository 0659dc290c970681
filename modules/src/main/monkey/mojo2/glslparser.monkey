'Splits a shader's source into tokens. A number with a point comes as several, and an apostrophe starts a comment.

'The kinds of token. No token is a TOKE_FLOATLIT.
Const TOKE_EOF:=0,TOKE_IDENT:=1,TOKE_INTLIT:=2,TOKE_FLOATLIT:=3,TOKE_STRINGLIT:=4,TOKE_SYMBOL:=5

'The codes of some characters.
Const CHAR_QUOTE:=34,CHAR_APOSTROPHE:=39,CHAR_PLUS:=43,CHAR_MINUS:=45,CHAR_PERIOD:=46,CHAR_UNDERSCORE:=95

'Whether a character is 0 to 9.
Function IsDigit:Bool( ch:Int )
	Return ch>="0"[0] And ch<="9"[0]
End

'Whether a character is an ASCII letter.
Function IsAlpha:Bool( ch:Int )
	Return (ch | 32)>="a"[0] And (ch | 32)<="z"[0]
End

'Whether a character may be in a name.
Function IsIdent:Bool( ch:Int )
	Return IsAlpha( ch ) Or IsDigit( ch ) Or ch=CHAR_UNDERSCORE
End

'Reads one token at a time. The CParse methods take a token only if it fits; the Parse methods stop the program if not.
Class Parser
	'Starts at the first token of a text.
	Method New( text:String )
		SetText( text )
	End

	'Starts again, at the first token of a text.
	Method SetText:Void( text:String )
		_source=text
		_at=0
		Bump()
	End

	'Moves to the next token, and gives that.
	Method Bump:String()
		SkipBlanks()
		Local start:=_at
		_kind=Scan()
		_token=_source[start.._at]
		Return _token
	End

	'The current token, or "" at the end. A string has its quotes.
	Method Toke:String() Property
		Return _token
	End

	'The kind of the current token.
	Method TokeType:Int() Property
		Return _kind
	End

	'Takes the token if it is this one.
	Method CParse:Bool( toke:String )
		If _token<>toke Return False
		Bump()
		Return True
	End

	'Takes a name, or gives "".
	Method CParseIdent:String()
		If _kind=TOKE_IDENT Return Parse()
	End

	'Takes a number or a string, or gives "".
	Method CParseLiteral:String()
		If _kind=TOKE_INTLIT Or _kind=TOKE_STRINGLIT Return Parse()
	End

	'Takes any token.
	Method Parse:String()
		Local taken:=_token
		Bump()
		Return taken
	End

	'Takes this token.
	Method Parse:Void( toke:String )
		If Not CParse( toke ) Refuse( "'"+toke+"'" )
	End

	'Takes a name.
	Method ParseIdent:String()
		If _kind<>TOKE_IDENT Refuse( "a name" )
		Return Parse()
	End

	'Takes a number or a string.
	Method ParseLiteral:String()
		Local literal:=CParseLiteral()
		If Not literal Refuse( "a number or a string" )
		Return literal
	End

	Private

	Field _source:String,_at:Int
	Field _token:String,_kind:Int

	Method Refuse:Void( wanted:String )
		Error( "the shader has '"+_token+"' where it needs "+wanted )
	End

	Method Ahead:Int()
		If _at<_source.Length Return _source[_at]
		Return -1
	End

	Method SkipBlanks:Void()
		Local inComment:=False
		While Ahead()>=0
			If Ahead()=CHAR_APOSTROPHE inComment=True
			If Ahead()="~n"[0] inComment=False
			If Ahead()>" "[0] And Not inComment Return
			_at+=1
		Wend
	End

	Method Scan:Int()
		Local first:=Ahead()
		If first<0 Return TOKE_EOF
		_at+=1
		If first=CHAR_QUOTE
			_at=_source.Find( "~q",_at )+1
			If _at=0 Error( "the shader has a string with no closing quote" )
			Return TOKE_STRINGLIT
		End
		If Not IsIdent( first )
			If Ahead()="="[0] _at+=1
			Return TOKE_SYMBOL
		End
		While IsDigit( Ahead() ) Or (Not IsDigit( first ) And IsIdent( Ahead() ))
			_at+=1
		Wend
		If IsDigit( first ) Return TOKE_INTLIT
		Return TOKE_IDENT
	End
End

'A Parser that also reads types.
Class GlslParser Extends Parser
	'Starts at the first token of a text.
	Method New( text:String )
		Super.New( text )
	End

	'Takes the name of a type.
	Method ParseType:String()
		Return ParseIdent()
	End
End
