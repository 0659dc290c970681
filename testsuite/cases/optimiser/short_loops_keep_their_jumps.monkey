' Written out turn by turn, a loop still jumps, leaves its counter behind, and stops at the right line.
Global cells:=[1,2,3,4,5,6,7,8,9]

Function Around( centre,most )
	Local sum,dx
	For Local dy=-1 To 1
		For dx=-1 To 1
			If dx=0 And dy=0 Continue
			If sum>most Exit
			sum+=cells[centre+dy*3+dx] '! trap: index 9 is out of range
		Next
	Next
	Return sum*10+dx
End

Function Main()
	Print Around( 4,99 )
	Print Around( 4,5 )
	Print Around( 5,99 )
End
