Function Greeting:String()
	Return "hello"
End
