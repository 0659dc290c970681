'Rounded rectangles belong to Cerberus X.
Import mojo2

Function Main()
	New DrawList().DrawRoundedRect 0,0,20,20 '! error: no field or method 'DrawRoundedRect' in class DrawList
End
