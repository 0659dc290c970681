Class Box<T> Extends T '! error: a class can only extend a class
End
Function Main()
	New Box<Int[]>
End
