Function F( a );End
Function F( a# );End
Function F( a$ );End
Function F( a? );End
Function F( a[] );End
Function F( a#[] );End
Function F( a$[] );End
Function F( a?[] );End
Function F( a:Object );End
Function Main()
	F 1,2 '! error: no form of 'F' takes (Int
End
