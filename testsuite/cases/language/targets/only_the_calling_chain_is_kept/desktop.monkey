Extern
Function Raise:Void()="glfwRaiseWindow"
Public

Function Greet:Void()
#If TARGET="glfw"
	Raise
#Else
	Print "no window"
#End
	Print "hello"
End
