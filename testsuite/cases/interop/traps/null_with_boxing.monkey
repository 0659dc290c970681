' A call on Null is the program's own fault, also where its arguments are converted.
Extern
Class Numbers="java.util.ArrayList"
	Method Add:Void( value:Int )="add"
End
Public

Global numbers:Numbers

Function Main()
	Print "before"
	numbers.Add 1 '! trap: null access: cannot call method 'add'
End
