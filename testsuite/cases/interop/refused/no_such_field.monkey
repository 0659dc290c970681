' The field must exist.
Extern
Global Most:Int="Integer.MAXVALUE" '! error: the Java class java.lang.Integer has no field 'MAXVALUE'
Public

Function Main()
	Print Most
End
