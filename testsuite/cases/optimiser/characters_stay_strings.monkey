' Strings of at most one character behave as any others, wherever they are kept and however they are cut.
Function Mid$( text$,start,count=-1 )
	If start>text.Length Return ""
	If count<0 Return text[start-1..]
	Return text[start-1..start-1+count]
End

Function Right$( text$,count )
	Return text[text.Length-count..]
End

Function Kind$( c$ )
	Select c
	Case "" Return "none"
	Case "ab" Return "two"
	Case "a",String.FromChar( $ffff ) Return "known"
	End
	Return "other"
End

Function Kind$( code )
	Return "code"
End

Class Reader
	Field last$,at

	Method Take$( text$ )
		last=text[at..at+1]
		at+=1
		Return last
	End

	Method Echo$( c$ )
		Return c
	End
End

Class Doubler Extends Reader
	Method Echo$( c$ )
		Return c+Super.Echo( c )
	End

	Method Skip$()
		Return Super.Take( "xy" )
	End
End

Global calls,newest$

Function Count()
	calls+=1
	Return calls
End

Function Main()
	Local text$="a~0"+String.FromChar( -1 ),built$
	For Local i=-5 To 4
		Local c$=text[i..i+1]
		newest=Mid( text,i,1 )
		Print i+" "+Kind( c )+" "+c.Length+" "+Kind( newest )+" "+Int( c<newest )+Int( c="" )+Int( c<"ab" )+" "+text.Find( c,1 )+Int( "a".Contains( c ) )
		built+=c
	Next
	Print built.Length+" "+Kind( Right( "ba",1 ) )+" "+Kind( Right( "",1 ) )+" "+Mid( "abc",2 )+" "+Kind( 7 )
	Print Kind( String.FromChar( $10061 ) )+" "+Kind( text[$7fffffff..$7fffffff+1] )
	Print "abcdef"[Count()..Count()+1]+Mid( "abcdef",Count(),1 )+calls

	Local reader:Reader=New Doubler
	Print "["+reader.last+"]"+reader.Echo( reader.Take( "pq" ) )+Doubler( reader ).Skip()+reader.last[0]
	Print reader.Take( "pq" )[0] '! trap: index 0 is out of range for a string of length 0
End
