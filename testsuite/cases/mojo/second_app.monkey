'A program has one App.
Import mojo

Function Main()
	New App
	Print "one"
	New App	'! trap: App has already been created
End
