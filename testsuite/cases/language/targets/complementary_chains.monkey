' One chain declares the extern, and another leaves out the Monkey code that stands in for it.
#If TARGET="glfw"
Extern
Function Ticks:Int()="glfwGetTicks"
Public
#End
#If TARGET<>"glfw"
Function Ticks:Int()
	Return 7
End
#End

Function Main()
	Print Ticks()
End
