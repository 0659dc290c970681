' A use may have meant either declaration, so it is no further mistake.
Global level:Int
Global level:String '! error: level
Class Crate
	Field size:Int
	Method size:Int( scale:Int )
	End
End
Class Door
End
Class Door
	Field locked:Bool
End
Function Key()
End
Class Key
End
Function Main()
	level="one"
	Print New Crate().size( 2 )
	New Door().locked=True
	Local key:Key
End
