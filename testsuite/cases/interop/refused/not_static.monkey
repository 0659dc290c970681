' An instance method needs an object.
Extern
Function Size:Int()="java.util.ArrayList.size" '! error: static
Public

Function Main()
	Print Size()
End
