' Asking for the jvm's branches gives them with no warning.
Function Main()
#If TARGET="glfw" Or TARGET="android"
	Print "listed"
#Else
	Print "other"
#End
#If TARGET="html5"
	Print "web"
#End
#If TARGET<>"glfw"
	Print "not glfw"
#End
End
