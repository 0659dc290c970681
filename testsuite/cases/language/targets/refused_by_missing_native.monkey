' Every target but glfw is taken to have a native file.
#If TARGET<>"glfw"
Import "native/clock.${TARGET}.${LANG}"
#End

Function Main()
	Print "built"
End
