' A mistake that has nothing to do with the chains is reported alone.
Function Main()
#If TARGET="glfw"
	Print "desktop"
#End
	Print score	'! error: score
End
