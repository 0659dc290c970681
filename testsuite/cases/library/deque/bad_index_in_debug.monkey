' A debug build stops at an index outside a deque, although its ring has room there.
Function Main()
	Local items:=New IntDeque( [4] )
	Print items.Get( 0 )
	Print items.Get( 1 )	'! trap: Index 1 is outside a deque of length 1
End
