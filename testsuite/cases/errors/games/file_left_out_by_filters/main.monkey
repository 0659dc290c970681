Import mojo
Function Main()
End
