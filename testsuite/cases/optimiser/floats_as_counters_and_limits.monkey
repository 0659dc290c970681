' A loop takes the same turns whether or not Ints can stand for its Floats.
Function Turns$( first#,last# )
	Local seen$,x#,count
	For x=first To last
		seen+=x+" "
		count+=1
		If count=4 Exit
	Next
	Return seen+"then "+x
End

Function Count( limit# )
	Local up,down
	For Local i=-2 Until limit
		up+=1
	Next
	For Local x#=2 Until limit Step -1
		down+=1
	Next
	Return up*10+down
End

Function Main()
	Local zero#=Rnd()*0
	Print Turns( 1,2.5 )
	Print Turns( -3,-1.5 )
	Print Turns( 0.5,2 )
	Print Turns( -zero,1 )
	Print Turns( 0,1/zero )
	Print Turns( 0,zero/zero )
	Print Turns( 16777215,16777218 )
	Print Count( -0.5 )+" "+Count( 0 )+" "+Count( 0.5 )
End
