Class Base
	Method Id() Final
	End
End
Class Derived Extends Base
	Method Id() '! error: method 'Id' is Final in Base, so it cannot be overridden
	End
End
Function Main()
	Print New Derived().Id()
End
