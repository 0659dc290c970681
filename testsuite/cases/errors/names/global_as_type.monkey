Global size=3
Function Main()
	Local other:size '! error: 'size' is not a type
End
