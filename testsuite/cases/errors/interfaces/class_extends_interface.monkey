Interface Shape
End
Class Circle Extends Shape '! error: a class can only extend a class
End
Function Main()
	New Circle
End
