' A module that is missing is one mistake, however many files import it.
Import sparks
Import player

Function Main()
	Print Lives
End
