Function Main(){ '! error: unexpected character '{'
	Print 1
End
