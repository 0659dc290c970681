Function Main()
	Local a=1,b=2
	Local both:=[a<b,b>] '! error: 'a<b,b>' is a type
End
