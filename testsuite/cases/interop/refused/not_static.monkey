' An instance method needs an object.
Extern
Function Size:Int()="java.util.ArrayList.size" '! error: 'size' is not static in the Java class java.util.ArrayList
Public

Function Main()
	Print Size()
End
