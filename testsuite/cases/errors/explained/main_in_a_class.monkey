Class Game '! error: Main
	Function Main()
	End
End
