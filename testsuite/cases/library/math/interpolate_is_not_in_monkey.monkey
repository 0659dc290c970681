' Monkey X sees none of what Cerberus X adds to the library.
Function Main()
	Print InterpolateLin( 0,1,0.5 )	'! error: unknown name 'InterpolateLin'
End
