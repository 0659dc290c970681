Function Greet( nobody:Void ) '! error: only the result of a function or method can be Void
End
Function Main()
	Greet 1
End
