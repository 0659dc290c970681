' A Select whose cases are all empty still evaluates its subject.
Function Noisy:Int( n:Int )
	For Local i:=0 Until n
		Print "evaluated "+i
	Next
	Return n
End

Function Main()
	Noisy 1
	Select Noisy( 2 )
	Case 1
	Case 2,3
	End
End
