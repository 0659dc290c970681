Import monkey.list
Strict '! error: 'Strict' must come before everything else in the file
Function Main:Int()
	Return 0
End
