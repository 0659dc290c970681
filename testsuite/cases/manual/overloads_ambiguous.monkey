' A Float converts to both Int and String, so neither overload is chosen.
Function Show( value:Int )
	Print "Int"
End
Function Show( value:String )
	Print "String"
End
Function Main()
	Show( 5 )
	Show( "5" )
	Show( 5.0 ) '! error: more than one form of 'Show' takes (Float)
End
