'What a program may count on beyond pixels: its own names, and a drawing loop without garbage.
Import shapes

Extern Private

Class Threads="com.sun.management.ThreadMXBean"
	Method Allocated:Int()="getCurrentThreadAllocatedBytes"
End

Function TheThreads:Threads()="java.lang.management.ManagementFactory.getThreadMXBean"

Public

Global scene:="the program's scene"

Class Mesh
End

Class OwnCanvas Extends mojo2.graphics.Canvas
	Field matrix:="own field",mesh:=New Mesh

	Method Begin:String()
		Return matrix+", "+scene
	End

	Method Activate:Bool()
		Return False
	End
End

Function OwnNames:Void()
	Local canvas:=New OwnCanvas
	canvas.SetBlendMode graphics.BlendMode.Opaque
	canvas.DrawRect 0,0,640,480
	Pixel canvas.Begin(),canvas,0,0,WHITE
End

Function Garbage:Void()
	Local c:=Blank( 8,8 ),image:=Quarters(),corners:=[0.0,0,1,0,1,1,0,1],threads:=TheThreads(),bytes:Int
	Const ROUNDS:=1000
	'The first frame grows the list and compiles the shaders.
	For Local frame:=1 To 2
		bytes=threads.Allocated()
		For Local i:=0 Until ROUNDS
			c.PushMatrix
			c.TranslateRotate 99,99,i
			c.SetColor 1,1,1,.5
			c.DrawImage image,1,2,3,4,5
			c.DrawCircle 1,2,3
			c.DrawLine 1,2,3,4
			c.DrawPoly corners
			c.DrawText "a",0,0,.5,.5
			c.PopMatrix
			If i Mod 10=9 c.Flush
		Next
		bytes=threads.Allocated()-bytes
	Next
	If bytes>=ROUNDS Print bytes+" bytes of garbage in "+ROUNDS+" rounds of drawing"
End
