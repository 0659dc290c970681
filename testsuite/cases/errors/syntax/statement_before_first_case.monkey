Function Main()
	Select 1
		Print "choosing" '! error: a statement in a Select must follow a 'Case' or 'Default'
	Case 1
	End
End
