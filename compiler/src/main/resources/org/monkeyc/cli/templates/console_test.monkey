Strict

Import testing
Import main

Function TestGreetingNamesItsSender:Void()
	AssertEquals( "Hello from Ada!",Greeting( "Ada" ) )
End
