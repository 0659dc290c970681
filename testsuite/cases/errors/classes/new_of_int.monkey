Class Box<T>
	Field item:T=New T '! error: New needs a class
End
Function Main()
	Print New Box<Int>().item
End
