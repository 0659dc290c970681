' A value in the wrong box stops the program, and the report names the type that was needed.
#REFLECTION_FILTER="wrong_box"
Import reflection

Function Half:Float( value:Float )
	Return value/2
End

Function Main()
	Local half:=GetFunction( "Half",[FloatClass()] )
	Print UnboxFloat( half.Invoke( [BoxFloat( 3 )] ) )
	half.Invoke( [BoxInt( 3 )] ) '! trap: needs a boxed Float
End
