' The folders of a module's path are not part of its name.
Import near
Import tools.far
Function Main()
	Print near.Distance
	Print far.Distance
End
