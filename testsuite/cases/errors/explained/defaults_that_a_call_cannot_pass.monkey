Class Panel
	Field width
	Method Fill( limit=width )
	End
End
Function Area( width,height=width )
End
Function Main()
	New Panel().Fill '! error: limit
	Area 3
End
