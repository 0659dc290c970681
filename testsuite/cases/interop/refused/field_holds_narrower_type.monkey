Extern
Class Tokens="java.io.StreamTokenizer"
	Field text:Object="sval"
End
Public
Function Main()
	Local tokens:Tokens
	tokens.text=New Object '! error: 'text' cannot be assigned
End
