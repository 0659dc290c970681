Class Shape
End
Class Circle Extends Shape
End
Class Square Extends Shape
End
Function Main()
	Local shape:Shape=New Circle
	Local circle:Circle=shape '! error: Circle
	Local shapes:Shape[]=[New Circle]
	Local mixed:=[New Circle,New Square]
	If shapes=shapes Print "same"
End
