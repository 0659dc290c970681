' The branch calls a name that is declared only for C++.
#If LANG="cpp"
Extern
Function Beep:Void()="beep"
Public
#End

Function Main()
#If TARGET="glfw"
	Beep
#Else
	Print "silent"
#End
End
