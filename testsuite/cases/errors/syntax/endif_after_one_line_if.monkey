Function Main()
	If True Then Print "yes" EndIf '! error: a one-line If ends with its line and takes no 'EndIf'
End
