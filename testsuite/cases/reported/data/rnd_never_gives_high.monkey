' Near 2^23 the Floats are 1 apart, so rounding would often give the upper bound.
Function Main()
	Local reached:=0
	For Local i:=0 Until 1000
		If Rnd( 8388608,8388610 )>=8388610 Or Rnd( 8388610,8388608 )<=8388608 reached+=1
	Next
	Print reached+" "+Rnd( 3,3 )
End
