Function Main()
	Print "Hello, world!"
End
