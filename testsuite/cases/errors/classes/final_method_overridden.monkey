Class Base
	Method Id() Final
	End
End
Class Derived Extends Base
	Method Id() '! error: Final
	End
End
Function Main()
	Print New Derived().Id()
End
