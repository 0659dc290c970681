Function Twice:Int( n:Int )
	Return n*2 ' twice
End
