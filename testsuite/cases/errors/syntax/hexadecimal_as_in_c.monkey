Function Main()
	Print 0xFF '! error: '0xFF' is not a number
End
