Strict

Function Main:Int()
	Print("Hello from @TITLE@!")
	Return 0
End
