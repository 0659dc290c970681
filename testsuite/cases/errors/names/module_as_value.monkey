Import monkey.math
Function Main()
	Local tools:=math '! error: 'math' is a module
End
