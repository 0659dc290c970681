'Monkey X programs see none of the additions of Cerberus X.
Import mojo

Function Main()
	Print MouseZ()	'! error: unknown name 'MouseZ'
End
