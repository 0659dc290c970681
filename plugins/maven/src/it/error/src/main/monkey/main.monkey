Function Main()
	Print missing
End
