' Reads a BASIC listing as a BASIC programmer would: one-character strings, Mid, Select and +=.

Function Mid$( text$,start,count )
	Return text[start-1..start-1+count]
End

Function IsDigit?( c$ )
	Return c>="0" And c<="9"
End

Function IsLetter?( c$ )
	Return (c>="a" And c<="z") Or (c>="A" And c<="Z")
End

Class Scanner
	Field source$,at,token$

	Method Peek$()
		Return source[at..at+1]
	End

	Method Scan()
		While Peek()=" " Or Peek()="~n"
			at+=1
		Wend
		token=""
		Local c$=Peek()
		If c="" Return 0
		If IsDigit( c )
			While IsDigit( Peek() )
				token+=Peek()
				at+=1
			Wend
			Return 1
		Else If IsLetter( c )
			While IsLetter( Peek() ) Or IsDigit( Peek() )
				token+=Peek()
				at+=1
			Wend
			Return 2
		End
		at+=1
		Select c
		Case "+","-","*","/" Return 3
		Case "(",")" Return 4
		Case "=","<",">" Return 5
		End
		Return 6
	End
End

Function Vowels( text$ )
	Local count
	For Local i=1 To text.Length
		Local c$=Mid( text,i,1 )
		If "aeiou".Find( c )<>-1 Then count+=1
		If c="(" Then count+=2
	Next
	Return count
End

Function Squeeze$( text$ )
	Local result$,last$
	For Local i=0 Until text.Length
		Local c$=String.FromChar( text[i] )
		If c<>" " Or last<>" " Then result+=c
		last=c
	Next
	Return result
End

Function Main()
	Local words$[]=["print","goto","if","then","next","score","x1","lives","(",")","+","*","=","<",":"," "]
	Local keywords:=New StringMap<Int>
	For Local i=0 Until 5
		keywords.Set words[i].ToUpper(),i+1
	Next
	Local listing$
	For Local line=1 To 400
		listing+=line*10
		For Local i=1 To 9
			listing+=" "+words[Rnd( 0,words.Length )]
		Next
		listing+=" "+Int( Rnd( 0,1000 ) )+"~n"
	Next
	Local sum,vowels
	For Local pass=1 To 1000
		Local scanner:=New Scanner
		scanner.source=Squeeze( listing[pass..] )
		vowels+=Vowels( scanner.source )
		Repeat
			Local kind=scanner.Scan()
			If kind=0 Exit
			If kind=1 Then sum+=Int( scanner.token )
			If kind=2 Then sum+=keywords.Get( scanner.token.ToUpper() )
			sum=(sum*3+kind) & $FFFFFF
		Forever
	Next
	Print "sum "+sum+", vowels "+vowels
End
