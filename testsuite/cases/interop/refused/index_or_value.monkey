' The parameter suits remove(int) and the result suits remove(Object), so neither is guessed.
Extern
Class Numbers="java.util.ArrayList"
	Method Remove:Bool( value:Int )="remove" '! error: 'Remove:Bool(Int)' is ambiguous
End
Public

Function Main()
	Local numbers:=New Numbers
	numbers.Remove 1
End
