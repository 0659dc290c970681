' A Global that an initialiser needs only through an override or a field initialiser is ready in time.
Class Shape
	Method Area()
	End
End
Class Square Extends Shape
	Field factor=scale
	Method Area()
		Return side*factor
	End
End
Function Same( value )
	Return value
End
Function Make:Shape()
	Return New Square
End
Global total=Make().Area()
Global side=Same( 4 ),scale=Same( 5 )
Function Main()
	Print total
End
