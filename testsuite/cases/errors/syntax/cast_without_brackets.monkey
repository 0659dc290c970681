Function Main()
	Print Int 2.5 '! error: 'Int' is a type
End
