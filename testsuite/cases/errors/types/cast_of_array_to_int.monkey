Function Main()
	Print Int( [1,2] ) '! error: cannot cast Int[] to Int
End
