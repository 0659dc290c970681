' A field has one type.
Extern
Global Most:String="Integer.MAX_VALUE" '! error: the Java field java.lang.Integer.MAX_VALUE has the type int
Public

Function Main()
	Print Most
End
