Strict
Interface Sink<T> '! error: generic
End
Class Grid
	Method Cell:Int( x:Int,y:Int ) Property
		Return x+y
	End
End
Function Unused:Int()
	Return missing
End
Function Main:Int()
	Local sink:Sink<Int>
	Print New Grid().Cell( 1,2 )
	Return 0
End
