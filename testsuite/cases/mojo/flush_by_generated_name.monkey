'After Flush, OpenGL state that the program sets holds for mojo's next drawing, as on Android.
Import mojo
Import opengl.gles11

Extern
Function Flush:Void()="bb_graphics.g_device.Flush"
Public

Class Game Extends App
	Method OnRender()
		Cls 255,255,0
		Flush
		SetBlend AdditiveBlend
		glBlendFunc GL_DST_COLOR,GL_ONE_MINUS_SRC_ALPHA
		SetColor 0,255,255
		DrawRect 0,0,10,10
		SetBlend AlphaBlend
		DrawRect 10,0,10,10
		SetBlend AdditiveBlend
		DrawRect 20,0,10,10
		Local row:Int[30]
		ReadPixels row,0,5,30,1
		Print "multiplied "+(row[5] & $ffffff)+", covered "+(row[15] & $ffffff)+", added "+(row[25] & $ffffff)
		EndApp
	End
End

Function Main()
	New Game
End
