Extern
Function Vibrate:Void()="Device::Vibrate"
Public
Function Main()
#If TARGET="glfw"
	Vibrate
#End
End
