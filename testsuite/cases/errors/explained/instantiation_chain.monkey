Class Halver<T>
	Function Half:T( value:T )
		Return value/2 '! error: String
	End
End
Class Splitter<T>
	Method Split:T( value:T )
		Return Halver<T>.Half( value )
	End
End
Function Main()
	Print New Splitter<Int>().Split( 8 )
	Print New Splitter<String>().Split( "eight" )
End
