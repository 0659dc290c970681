' A one-parameter constructor boxes, and ToInt unboxes.
Class Tally
	Field count:Int
	Method New( count:Int )
		Self.count=count
	End
	Method ToInt:Int()
		Return count
	End
End
Function Main()
	Local tally:Tally
	tally=12
	Local plain:Int=tally
	Print plain
End
