Import monkey.math
Function Main()
	Print math.Nothing '! error: module 'monkey.math' has no 'Nothing'
End
