Function Main()
	Print `A` '! error: unexpected character '`'
End
