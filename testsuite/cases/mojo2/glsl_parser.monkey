Import mojo2.glslparser

Function Show( text:String )
	Local parser:=New Parser( text )
	Local line:=""
	While parser.TokeType<>TOKE_EOF
		line+="["+parser.Toke+"]"+parser.TokeType+" "
		parser.Bump()
	Wend
	Print line+"<"+parser.Toke+">"
End

Function Main()
	Show "uniform vec4 a_1; x+=1.5e-3 12ab"
	Show "a // b 'c d~n~qs t~q <= && _x"
	Show ""
	Local parser:=New GlslParser( "a b 1 ~qs~q ; c vec4 lowp Mine 2" )
	Print parser.Bump()
	Print "("+parser.CParseLiteral()+")"
	Print parser.CParseIdent()
	Print "("+parser.CParseIdent()+")"
	Print parser.CParseLiteral()
	Print parser.ParseLiteral()
	Print Int( parser.CParse( "x" ) )
	parser.Parse( ";" )
	Print parser.ParseIdent()
	Print parser.ParseType()
	Print parser.ParseType()
	Print parser.ParseType()
	Print parser.Parse()
	parser.SetText( "z" )
	Print parser.Toke
	For Local ch:=Eachin "_0aZ@["
		Print Int( IsAlpha( ch ) )+" "+Int( IsIdent( ch ) )+" "+Int( IsDigit( ch ) )
	Next
End
