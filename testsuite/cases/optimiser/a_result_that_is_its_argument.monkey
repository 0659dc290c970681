' A function that gives either a new object or its own receiver gives that very object.
Class Vec
	Field x
	Method New( x )
		Self.x=x
	End
	Method Limit:Vec( most )
		If x>most Return New Vec( most )
		Return Self
	End
End
Function Main()
	For Local i=1 To 2
		Local a:=New Vec( i )
		Local b:=a.Limit( 1 )
		a.x+=10
		Print b.x
	Next
End
