' A function with parameters and a result.
Function Area:Int( width:Int,height:Int )
	Return width*height
End
Function Main()
	Print Area( 6,7 )
End
