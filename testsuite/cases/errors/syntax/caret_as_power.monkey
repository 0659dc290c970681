Function Main()
	Print 2^8 '! error: unexpected character '^'
End
