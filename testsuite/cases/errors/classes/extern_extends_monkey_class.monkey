Class Ship
End
Extern
Class Worker Extends Ship="java.lang.Thread" '! error: an extern class or interface cannot inherit from Ship
End
Public
Function Main()
	New Worker
End
