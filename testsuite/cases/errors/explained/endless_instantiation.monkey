Class Wrap<T>
	Method Deeper()
		New Wrap<T[]>().Deeper '! error: Wrap
	End
End
Function Main()
	New Wrap<Int>().Deeper
End
