' Boxing serves calls from Monkey, and not calls from Java.
Extern
Interface Order="java.util.Comparator"
	Method Compare:Int( a:Int,b:Int )="compare"
End
Public

Class Descending Implements Order
	Method Compare:Int( a:Int,b:Int ) '! error: can be overridden only if
		Return b-a
	End
End

Function Main()
	Local order:Order=New Descending
	Print order.Compare( 1,2 )
End
