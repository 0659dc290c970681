' A subclass may reuse any name that its standard base keeps private.
Class Pile Extends Stack<Int>
	Field data$="mine",length$="long",items$="kept"
	Method Grow$()
		Return data+length+items
	End
End
Function Main()
	Local pile:=New Pile
	For Local i=1 To 100
		pile.Push i
	Next
	Print pile.Top()+" "+pile.Length+" "+pile.Grow()
End
