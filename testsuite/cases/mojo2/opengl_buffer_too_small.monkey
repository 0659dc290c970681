'The driver is never let past the end of a DataBuffer. Rows of 3 bytes are padded to 4, all but the last.
Import mojo.app
Import opengl.gles20

Class Game Extends App
	Method OnCreate()
		glReadPixels 0,0,1,2,GL_RGB,GL_UNSIGNED_BYTE,New DataBuffer( 7 )
		Print "seven bytes are enough"
		glReadPixels 0,0,1,2,GL_RGB,GL_UNSIGNED_BYTE,New DataBuffer( 6 ) '! trap: lie outside a DataBuffer of 6
	End
End

Function Main()
	New Game
End
