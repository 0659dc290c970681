' A bare New needs a Java constructor without parameters.
Extern
Class File="java.io.File" '! error: constructor
End
Public

Function Main()
	Local file:=New File
End
