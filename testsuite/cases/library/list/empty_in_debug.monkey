' A debug build stops when an empty list is asked for an end.
Function Main()
	Local items:=New IntList( [4] )
	Print items.RemoveLast()
	Print items.First()	'! trap: The list is empty
End
