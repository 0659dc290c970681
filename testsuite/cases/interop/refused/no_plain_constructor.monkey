' A bare New needs a Java constructor without parameters.
Extern
Class File="java.io.File" '! error: no constructor of the Java class java.io.File
End
Public

Function Main()
	Local file:=New File
End
