Const SHARE=10/(2-2) '! error: zero
Function Main()
	Print SHARE
End
