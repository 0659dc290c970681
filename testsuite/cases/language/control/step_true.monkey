Const FORWARDS:=True
Function Main()
	For Local i:=1 To 2 Step FORWARDS
		Print i
	Next
End
