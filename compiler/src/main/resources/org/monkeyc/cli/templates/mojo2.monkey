Strict

' Images and sounds go in a folder called main.data, beside this file.
#GLFW_WINDOW_TITLE="@TITLE@"

' The name of the folder that holds the player's saves. Keep it once the game is released.
#GLFW_APP_LABEL="@ARTIFACT@-@UNIQUE@"

Import mojo2

Class Game Extends App
	Const Speed:Float=4

	Field canvas:Canvas
	Field x:Float
	Field y:Float

	Method OnCreate:Int()
		canvas=New Canvas
		x=DeviceWidth()/2
		y=DeviceHeight()/2
		SetUpdateRate( 60 )
		Return 0
	End

	Method OnUpdate:Int()
		Move( KeyDown( KEY_RIGHT )-KeyDown( KEY_LEFT ),KeyDown( KEY_DOWN )-KeyDown( KEY_UP ) )
		If KeyHit( KEY_ESCAPE ) Then EndApp()
		Return 0
	End

	Method Move:Void( right:Int,down:Int )
		x+=right*Speed
		y+=down*Speed
	End

	Method OnRender:Int()
		canvas.Clear( 0.1,0.1,0.2 )
		canvas.SetColor( 1,0.8,0.25 )
		canvas.DrawCircle( x,y,20 )
		canvas.SetColor( 1,1,1 )
		canvas.DrawText( "Move with the arrow keys. Escape quits.",10,10 )
		canvas.Flush()
		Return 0
	End
End

Function Main:Int()
	New Game()
	Return 0
End
