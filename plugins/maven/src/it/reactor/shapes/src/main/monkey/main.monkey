#If SIDES=4
Const Sides:=4
#End

Function Perimeter:Int(side:Int)
	Return Sides*side
End
