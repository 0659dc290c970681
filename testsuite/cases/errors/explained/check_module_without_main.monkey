' With no Main, other code may use all of it.
Function Twice:Int( n:Int )
	Return m*2 '! error: unknown name 'm'
End
