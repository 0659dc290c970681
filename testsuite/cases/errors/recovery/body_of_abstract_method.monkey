' An abstract method has neither statements nor an End.
Class Shape
	Method Area:Float() Abstract
		Return 0 '! error: only inside a function
	End
End

Function Main()
	Local shape:Shape
End
