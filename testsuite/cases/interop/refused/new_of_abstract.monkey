' An abstract Java class has no objects of its own.
Extern
Class Number
End
Public

Function Main()
	Local number:=New Number '! error: the Java class java.lang.Number is abstract
End
