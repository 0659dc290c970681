' An Abstract function is one mistake, and leaves its class and the subclasses complete.
Class Shape
	Function Load:Void() Abstract '! error: Abstract
End

Class Oval Extends Shape
	Function Load:Void()
	End
End

Function Main()
	New Oval
	New Shape
	Shape.Load
End
