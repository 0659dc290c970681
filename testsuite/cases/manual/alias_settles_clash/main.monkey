' An Alias picks one of two imported names.
Import near
Import far
Alias Distance=near.Distance
Function Main()
	Print Distance
End
