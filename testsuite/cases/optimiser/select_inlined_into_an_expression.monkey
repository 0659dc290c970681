' A Select that is inlined with its short-lived object runs while other operands wait.
Class Move
	Field key

	Method Distance()
		Local steps=1
		Select key
		Case 2 steps=10
		Case 3 steps=100
		End
		Return steps
	End
End

Function Make:Move( key )
	Local move:=New Move
	move.key=key
	Return move
End

Function Main()
	Local total
	For Local key=1 To 3
		total=total*2+Make( key ).Distance()
	Next
	Print total
End
