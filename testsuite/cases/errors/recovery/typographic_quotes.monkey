' Word processors bend quotation marks.
Function Main()
	Print “hello” '! error: typographic
End
