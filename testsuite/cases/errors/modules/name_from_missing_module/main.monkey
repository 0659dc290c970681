' An unknown name points to the missing imports that could have supplied it: not to another module's private one.
Import kit

Function Main()
	Print BestScore()	'! error: BestScore
End
