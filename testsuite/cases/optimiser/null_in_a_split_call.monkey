' A call that is split by class still fails on Null.
Class Animal
	Method Legs() Return 0 End
End
Class Bird Extends Animal
	Method Legs() Return 2 End
End
Class Cat Extends Animal
	Method Legs() Return 4 End
End
Function Main()
	For Local animal:=Eachin [New Animal,New Bird,New Cat,Null]
		Print animal.Legs() '! trap: null access: cannot call method 'Legs'
	Next
End
