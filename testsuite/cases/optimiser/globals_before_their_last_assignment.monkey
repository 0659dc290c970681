' A Global that is set once shows its earlier value to the code that runs before that.
Global size,cells:Int[],early:=Count(),late:Int[]
Function Count()
	Local sum
	For Local i=1 To 2
		sum+=size+cells.Length+late.Length
	Next
	Return sum
End
Function Init( n )
	Print Count()
	If n=0 Return
	size=4
	cells=New Int[n]
End
Function Main()
	Print early
	late=[1,2,3]
	Init Int( "0" )
	For Local i=1 To 2
		Print size+cells.Length+late.Length
	Next
End
