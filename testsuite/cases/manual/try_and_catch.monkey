' A Throw leaves the rest of its Try block.
Function Main()
	Try
		Print "before"
		Throw New Throwable
		Print "after"
	Catch thrown:Throwable
		Print "caught"
	End
End
