Strict

Function Greeting:String( sender:String )
	Return "Hello from "+sender+"!"
End

Function Main:Int()
	Print( Greeting( "@TITLE@" ) )
	Return 0
End
