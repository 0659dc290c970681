' The number of arguments picks the overload.
Function Place( x )
	Print "line"
End
Function Place( x,y )
	Print "plane"
End
Function Main()
	Place( 1 )
	Place( 1,2 )
End
