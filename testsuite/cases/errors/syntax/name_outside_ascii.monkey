Function Main()
	Local größe=3 '! error: the name 'größe' has a letter outside ASCII
End
