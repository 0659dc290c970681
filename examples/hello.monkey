' The smallest program. Run it with: bin/monkeyc run examples/hello.monkey
Strict

Function Main:Int()
	Print( "Hello, world!" )
	Return 0
End
