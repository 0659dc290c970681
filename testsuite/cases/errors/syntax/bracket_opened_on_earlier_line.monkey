Function Main()
	Print Max( 1,
		2 3 ) '! error: expected ')'
End
