Function Main()
	Print New List<Int>().Next '! error: Next
End
