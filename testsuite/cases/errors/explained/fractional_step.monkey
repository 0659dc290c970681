Function Main()
	For Local angle:=0 To 90 Step 22.5 '! error: Step
	Next
End
