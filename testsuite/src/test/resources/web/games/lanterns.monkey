'A mojo2 program whose picture depends on the keys: the arrows carry a light, and space leaves a lantern.
#GLFW_WINDOW_WIDTH=320
#GLFW_WINDOW_HEIGHT=240
Import mojo2

Class Lanterns Extends App
	Field canvas:Canvas,tile:Image
	Field x:=160.0
	Field lanterns:=New FloatStack

	Method OnCreate()
		SetUpdateRate 60
		canvas=New Canvas
		tile=New Image( 24,24 )
		Local painter:=New Canvas( tile )
		painter.Clear .9,.7,.4
		painter.SetColor .2,.3,.9
		painter.DrawRect 4,4,16,8
		painter.Flush
	End

	Method OnUpdate()
		x+=(KeyDown( KEY_RIGHT )-KeyDown( KEY_LEFT ))*4
		If KeyHit( KEY_SPACE ) lanterns.Push x
	End

	Method OnRender()
		canvas.Clear 0,0,.2
		canvas.SetAmbientLight .2,.2,.2
		canvas.SetLightType 0,1
		canvas.SetLightColor 0,1,1,.8
		canvas.SetLightPosition 0,x,120,-40
		canvas.SetLightRange 0,140
		canvas.SetColor 1,1,1
		canvas.DrawRect 0,0,320,240,Shader.MatteShader().DefaultMaterial
		For Local i:=0 Until 24
			canvas.DrawImage tile,i Mod 12*26+17,i/12*170+40
		Next
		canvas.SetColor 1,.3,.1
		For Local at:=Eachin lanterns
			canvas.DrawCircle at,120,20
		Next
		canvas.SetColor 1,1,1
		canvas.DrawText "at "+x,8,8
		canvas.Flush
	End
End

Function Main()
	New Lanterns
End
