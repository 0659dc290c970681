' Import mojo brings the functions that get and set devices, and they give way to a program's own names.
Import mojo
Import own

Function Main()
	SetAudioDevice GetAudioDevice()
	input.SetInputDevice Null
	Print GetGraphicsDevice()
	Print SetInputDevice
End
