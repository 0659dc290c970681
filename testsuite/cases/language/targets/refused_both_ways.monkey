' The mistake is more use to know of than the #Error, which would not have stopped the build.
#If TARGET<>"glfw"
#Error "unsupported target"
#End

Function Main()
	Print score	'! error: score
End
