'The default font draws Latin-1, and nothing beyond it.
#MOJO_AUTO_SUSPEND_ENABLED=False
Import mojo

Class Game Extends App
	Method OnRender()
		For Local code:=Eachin [160,233,255,256]
			Cls
			DrawText String.FromChar( code ),0,0
			Local pixels:Int[104],lit:=0
			ReadPixels pixels,0,0,8,13
			For Local pixel:=Eachin pixels
				If pixel & 255 lit+=1
			Next
			Print code+" "+lit
		Next
		EndApp
	End
End

Function Main()
	New Game
End
