' Externs for other targets do no harm until they are reached.
Extern
Class Canvas="HTMLCanvasElement"
	Method Clear()="clearRect"
End
Function Alert( text$ )="window.alert"
Public

Function Main()
	Print "fine"
End
