' With no option, a program that only such chains refuse is built as on glfw.
#If TARGET<>"glfw" And TARGET<>"ios"
#Error "unsupported target"
#End

Function Main()
	Print "built"
End
