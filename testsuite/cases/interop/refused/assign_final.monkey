' A final field can only be read.
Extern
Global Most:Int="Integer.MAX_VALUE"
Public

Function Main()
	Print Most
	Most=1 '! error: the Java field java.lang.Integer.MAX_VALUE is final
End
