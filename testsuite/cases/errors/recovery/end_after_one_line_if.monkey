' A statement after Then makes an If one line long, so its End is one too many.
Function Main()
	Local score:=10
	If score>5 Then Print "good"
		Print "very good"
	End '! error: End
	Print score
End
