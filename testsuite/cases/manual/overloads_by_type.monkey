' The argument's type picks the overload.
Function Show( value:Int )
	Print "Int"
End
Function Show( value:Float )
	Print "Float"
End
Function Show( value:String )
	Print "String"
End
Function Main()
	Show( 5 )
	Show( 5.0 )
	Show( "5" )
End
