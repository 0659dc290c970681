' The old text is read before the piece is made, even when making it changes the variable.
Class Page
	Field text$
	Method Nested$( depth )
		If depth text+="("+Nested( depth-1 )+")"
		Return depth
	End
End
Function Fail$()
	Throw New Throwable
End
Function Main()
	Local page:=New Page
	For Local i=0 Until 60
		page.text+="ab"
	Next
	Local before:=page.text
	page.Nested 3
	Print before.Length+" "+page.text[116..]

	Local line$
	For Local i=0 Until 3
		Try
			line+="<"+i+line.Length
			line+="lost"+Fail()
		Catch thrown:Throwable
			line+=">"
		End
	Next
	Print line
End
