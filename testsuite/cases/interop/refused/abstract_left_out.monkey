' Every abstract Java method needs code, even one that the extern does not declare.
Extern
Interface Iterator="java.util.Iterator"
	Method HasNext:Bool()="hasNext"
End
Public

Class Empty Implements Iterator '! error: next
	Method HasNext:Bool()
		Return False
	End
End

Function Main()
	Local empty:=New Empty
End
