Import mojo

Class Hello Extends App
	Method OnRender()
		Cls
		DrawText "Hello, world!",10,10
	End
End

Function Main()
	New Hello
End
