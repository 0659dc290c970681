Function Move( x:Int,y:Int )
End
Function Main()
	Move 1 '! error: Move
	Move 1,2,3
	Move 1,"up"
	Print "text".Length( 1 )
End
