' Private members are out of reach.
Extern
Class Words="java.util.ArrayList"
	Field size:Int '! error: 'size' is not public in the Java class java.util.ArrayList
End
Public

Function Main()
	Print New Words().size
End
