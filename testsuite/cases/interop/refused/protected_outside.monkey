' Only subclasses may call a protected method.
Extern
Class Words="java.util.ArrayList"
	Method Cut:Void( start:Int,finish:Int )="removeRange"
End
Public

Function Main()
	New Words().Cut 0,0 '! error: 'removeRange' is protected in the Java class java.util.ArrayList
End
