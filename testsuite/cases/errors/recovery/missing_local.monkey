' The variable still counts as declared, so its uses are not errors.
Function Main()
	total:Int=5 '! error: Local
	total+=1
	Print total
End
