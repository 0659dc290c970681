Import "Scores.java"
Extern
Function Best()="Scores.best" '! error: there is no Java class 'Scores'
Public
Function Main()
	Print Best()
End
