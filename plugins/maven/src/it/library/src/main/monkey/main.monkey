Function Perimeter:Int(side:Int)
#If SIDES=4
	Return 4*side
#Else
	Return 0
#End
End
