' Loops that read a string which other loops append to always see its latest text.
Function Count( text$,wanted$ )
	For Local i=0 Until 2
		text+=wanted
	Next
	Local found
	For Local i=0 Until text.Length
		If text[i..i+1]=wanted found+=1
	Next
	Return found
End

Function Main()
	Local text$
	For Local round=1 To 3
		text+=round
		Local seen$
		For Local i=0 Until text.Length
			seen+=text[i..i+1]+"."
		Next
		For Local i=0 Until 2
			Print seen+i
		Next
	Next

	For Local i=0 Until 2
		For Local j=0 Until 2
			Print text
		Next
		text="again"
	Next
	Print Count( "banana","a" )
End
