' Arguments may be left off or skipped. A function without Return gives 0.
Function Total( a:Int=0,b:Int=0,c:Int=0 )
	Print a+b+c
End
Function Main()
	Print Total()
	Print Total( 1,2 )
	Print Total( 1,,4 )
End
