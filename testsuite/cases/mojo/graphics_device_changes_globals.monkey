'A program's own device runs inside mojo's drawing, so a loop that draws must see what the device has changed.
Import mojo
Import mojo.graphicsdevice

Global limit:=3

Class Meddler Extends GraphicsDevice
	Method DrawSurface( surface:Surface,x:Float,y:Float )
		If limit<6 limit+=1
	End
End

Class Game Extends App
	Method OnRender()
		Local image:=CreateImage( 1,1 ),drawn:=0
		SetGraphicsDevice New Meddler
		For Local i:=0 Until limit
			DrawImage image,0,0
			drawn+=1
		Next
		Print drawn
		EndApp
	End
End

Function Main()
	New Game
End
