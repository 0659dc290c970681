' With no option a program keeps its meaning, and one warning lists the chains that glfw decides otherwise.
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
	' Another branch with the same text is no difference.
#If TARGET="glfw"
	Print "wav"
#ElseIf TARGET="flash"
	Print "mp3"
#Else
	Print "wav"
#End
End
