Strict
Class Ship
	Field speed:Int
	Method Update:Void()
		Self.speeed+=1 '! error: speeed
		Local crew:Int="four"
	End
End
Function Area:Float( side:Int )
	If side>0 Return side*side
End
Function Main:Int()
	New Ship().Update()
	print Area( 2 )
	Print 1=1
	Return 0
End
