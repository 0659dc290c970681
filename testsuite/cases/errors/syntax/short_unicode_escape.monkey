Function Main()
	Print "~u20A" '! error: '~u' must be followed by exactly four hexadecimal digits
End
