' The name is declared only for the targets that its author knew.
#If TARGET="glfw" Or TARGET="stdcpp"
Const SLASH:="/"
#End

Function Main()
	Print SLASH
End
