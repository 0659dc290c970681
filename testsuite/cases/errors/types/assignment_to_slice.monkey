Function Main()
	Local cells:=[1,2]
	cells[..1]=[3] '! error: only a variable
End
