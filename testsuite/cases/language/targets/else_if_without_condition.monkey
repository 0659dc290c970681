' No target that the author tried got as far as the last branch.
Function Main()
#If TARGET="html5"
	Print "web"
#ElseIf ' any other
	Print "other"
#End
End
