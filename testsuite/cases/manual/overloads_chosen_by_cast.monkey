' A Float converts to both Int and String, so a cast must choose.
Function Show( value:Int )
	Print "Int"
End
Function Show( value:String )
	Print "String"
End
Function Main()
	Show( 5 )
	Show( "5" )
	Show( Int( 5.0 ) )
End
