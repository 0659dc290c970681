' Each fault is in a declaration, and the uses of that are no further mistakes.
gravity=10 '! error: only inside a function
Class Ball
	Field x:Int,y:Int
	Function Fall()
		y+=gravity
		Self.x+=y
	End
End
Class Bat
	New( width:Int )
		Print width
	End
End
Function Sum( values:Int )
	Return values[0]+values[1]
End
Function Sign( n:Int )
	If n<0 Return "minus"
	Return "plus"
End
Function Main()
	Local ball Ball=New Ball
	Print ball.x+Sum( 1 )+Sign( 1 )
	Ball.Fall
	New Bat( 3 )
End
