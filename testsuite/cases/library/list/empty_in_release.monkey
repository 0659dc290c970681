' In a release build the ends of an empty list are default values.
Function Main()
	Local items:=New IntList( [4] )
	items.RemoveFirst()
	Print items.First()+" "+items.Last()+" "+items.RemoveFirst()+" "+items.RemoveLast()+" "+items.Count()
End
