Class Box<T>
	Method Unused:T()
		Return T.whatever/2
	End
End
Function Unused()
	Local count:Int="three"
End
Function Main()
	New Box<Int>
End
