'Checks that print their label, and what they found if it is wrong. Each also fails on an OpenGL error.
Import opengl.gles20

Function Holds:Void( label:String,condition:Bool,found:String="" )
	Local code:=glGetError()
	If condition And Not code Print label Else Print label+": WRONG, error "+code+" "+found
End

'The colour at the centre of a viewport of 64x64, as $BBGGRR.
Function Shows:Void( label:String,expected:Int,x:Int=32,y:Int=32 )
	Local pixel:=New DataBuffer( 4 )
	glReadPixels x,y,1,1,GL_RGBA,GL_UNSIGNED_BYTE,pixel
	Holds label,(pixel.PeekInt( 0 ) & $ffffff)=expected,pixel.PeekInt( 0 ) & $ffffff
	glClear GL_COLOR_BUFFER_BIT
End

Function State:Int( name:Int )
	Local value:=[0]
	glGetIntegerv name,value
	Return value[0]
End

Function Floats:DataBuffer( values:Float[] )
	Local data:=New DataBuffer( values.Length*4 )
	data.PokeFloats 0,values
	Return data
End

Function Ints:DataBuffer( values:Int[] )
	Local data:=New DataBuffer( values.Length*4 )
	data.PokeInts 0,values
	Return data
End

'One triangle that covers the viewport.
Function Cover:DataBuffer()
	Return Floats( [-1.0,-1,3,-1,-1,3] )
End
