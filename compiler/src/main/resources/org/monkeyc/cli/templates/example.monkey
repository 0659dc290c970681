Strict

Import @MODULE@

Function Main:Int()
	Print( Greeting( "world" ) )
	Return 0
End
