Global title="Pong" '! error: String
Function Greeting()
	Return "hello"
End
Function Main()
	Local scores=New IntList
	scores.AddLast title.Length
	title="Pang"
	Print Greeting()
End
