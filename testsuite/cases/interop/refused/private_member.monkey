' Private members are out of reach.
Extern
Class Words="java.util.ArrayList"
	Field size:Int '! error: public
End
Public

Function Main()
	Print New Words().size
End
