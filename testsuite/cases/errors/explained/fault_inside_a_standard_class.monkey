Function Main()
	Local rows:=New List<Int[]>
	rows.AddLast( [1] )
	If rows.Contains( [1] ) Print "found" '! error: 'Contains' of List<Int[]> cannot be used
End
