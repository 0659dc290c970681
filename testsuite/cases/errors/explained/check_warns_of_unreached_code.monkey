Class Box<T>
	Method Unused:T()
		Return 1/"generic code is left alone"
	End
End
Function Unused()
	Local count:Int="three"
End
Function Main()
	New Box<Int>
End
