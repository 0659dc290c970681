' Emptying a variable loses nothing that was read from it, nor what an append that is under way began with.
Global log$

Function Restart$()
	log=""
	log+="x"
	Return "!"
End

Class Word
	Field text$

	Method Spell$( source$ )
		text=""
		For Local i=0 Until source.Length
			text+=source[i..i+1]
		Next
		Return text
	End

	Method Forget$()
		Return Spell( "zz" )[..1]
	End
End

Function Main()
	Local word:=New Word
	Local first$=word.Spell( "one" )
	Print first+" "+word.Spell( "two" )+" "+first+" ["+word.Spell( "" )+"]"
	word.Spell "abc"
	word.text+=word.Forget()
	Print word.text

	log+="a"
	log+="b"
	log+=Restart()
	Print log

	Local line$,kept$
	For Local i=1 To 6
		line+=i
		If i Mod 2=0 Then Print kept+"/"+line ; kept=line ; line=""
	Next
End
