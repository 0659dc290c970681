Strict

Import testing
Import @MODULE@

Function TestGreetingNamesSomeone:Void()
	AssertEquals( "Hello, Ada!",Greeting( "Ada" ) )
End
