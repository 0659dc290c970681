' An extern Global and class under native names; a method's native name is its own by default.
Import "device.java"
Extern
Global Active:Device="NativeDevice.active"
Class Device="NativeDevice"
	Method Open()
	Method Close()
End
Public
Function Main()
	Print Active.Open()+" "+Active.Close()
End
