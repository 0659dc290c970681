' Only a name that two imports declare needs its module.
Import north
Import south
Function Main()
	Print Height
	Print Depth
	Report '! error: 'Report' is declared in both module 'north' and module 'south'
End
