' The functions that make and use a short-lived object are inlined, and keep their frames.
Class Vec
	Field x
	Method New( x )
		Self.x=x
	End
	Method Over:Vec( n )
		Return New Vec( x/n ) '! trap: division by zero
	End
	Method Shrunk:Vec( n )
		If n>1 Return Self
		Return Over( n )
	End
End
Function Main()
	For Local n=2 To 0 Step -1
		Print New Vec( 12 ).Shrunk( n ).x
	Next
End
