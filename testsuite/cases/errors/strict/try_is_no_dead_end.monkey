Strict
Function Guarded:Int() '! error: 'Guarded' can reach its End without returning Int
	Try
		Return 1
	Catch thrown:Throwable
		Return 2
	End
End
Function Main:Int()
	Return Guarded()
End
