' A forgiving debug build carries on wherever the release build does.
Function Main()
	Local deque:=New IntDeque( [1] )
	Print deque.Get( 3 )
	Print deque.PopFirst()
	Print deque.PopLast()
	Print New IntList().RemoveFirst()
End
