' A loop that is left early must not disturb another over the same list.
Global numbers:=New IntList([1,2,3,4,5,6,7,8])

Function Take( least )
	For Local n=Eachin numbers
		If n<least Continue
		numbers.RemoveEach n
		Return numbers.Count()*10+n
	Next
End

Function Main()
	For Local n=Eachin numbers
		Print n+" "+Take( n+1 )
		For Local first=Eachin numbers
			numbers.RemoveEach first
			Exit
		Next
	Next
	Print numbers.Count()
End
