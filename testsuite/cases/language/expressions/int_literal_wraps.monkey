' Only the last three are too large.
Function Main()
	Print 2147483647+" "+-2147483648+" "+$FFFFFFFF+" "+$000000001
	Print 2147483648
	Print 10000000000
	Print $100000001
End
