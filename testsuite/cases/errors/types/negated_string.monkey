Function Main()
	Local word:="one"
	Local other:=-word '! error: '-' does not work on String
End
