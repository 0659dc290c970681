' A standard module that exists only for phones is native code too.
#If TARGET="android"
Import brl.admob
#End

Function Main()
#If TARGET="android"
	Print "phone"
#End
End
