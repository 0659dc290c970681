Function Area:Float( width:Float,height:Float=1 )
	Return width*height
End
Function Area:Float( corners:Float[] )
	Return corners.Length
End
Function Show( value:Float )
End
Function Show( value:String )
End
Function Main()
	Print Area( "wide",2 ) '! error: Area
	Show 1
End
