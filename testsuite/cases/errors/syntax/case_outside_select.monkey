Function Main()
	Case 1 '! error: this 'Case' is not inside a Select
End
