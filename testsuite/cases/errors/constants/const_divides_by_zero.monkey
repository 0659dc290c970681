Const SHARE=10/(2-2) '! error: the value of Const 'SHARE' divides by zero
Function Main()
	Print SHARE
End
