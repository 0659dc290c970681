#Ifdef FAST '! error: unknown directive '#Ifdef'
Const SPEED:=2
#Else
Const SPEED:=1
#End

Function Main()
	Print SPEED
End
