Import main
Import testing

Function TestGreeting()
	AssertEquals "Goodbye",Greet("Maven")
End
