'Draw lists need no window, but pixels do.
Import mojo2

Function Main()
	New DrawList().Translate 1,2
	Print "a list"
	New Image( 8,8 ) '! trap: cannot be used before OnCreate
End
