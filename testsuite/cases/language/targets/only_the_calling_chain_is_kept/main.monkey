' The chain that imports a module still changes, when one inside the module can avoid its native code.
#If TARGET="glfw"
Import desktop
#End

Function Main()
#If TARGET="glfw"
	Greet
#End
End
