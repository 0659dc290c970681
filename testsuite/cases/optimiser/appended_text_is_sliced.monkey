' A slice sees the text as it was before its bounds were worked out.
Global log$

Function Grow()
	log+="!"
	Return 0
End

Function Main()
	Local text$
	For Local i=0 Until 4
		text+=i
		log+=text[-1..]
		Print text[-2..]+"|"+text[..-1]+"|"+text[2..1]+"|"+text[1..9]
	Next
	Print log[Grow()..]
	Print log[-2..]
End
