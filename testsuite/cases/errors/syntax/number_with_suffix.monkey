Function Main()
	Print 1.5f '! error: '1.5f' is not a number
End
