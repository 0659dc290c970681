' A plain mistake in the branch that was asked for is reported, not avoided.
Function Main()
#If TARGET="glfw"
	Print score	'! error: unknown name 'score'
#End
End
