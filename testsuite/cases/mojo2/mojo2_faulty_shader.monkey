'A shader is compiled when it first draws, and a fault in it stops the program.
Import mojo2

Class Game Extends App
	Method OnCreate()
		Local canvas:=New Canvas
		canvas.DrawRect 0,0,1,1,New Shader( "void shader(){ b3d_FragColor=mistake; }" ).DefaultMaterial
		Print "recorded"
		canvas.Flush '! trap: the shader does not compile
	End
End

Function Main()
	New Game
End
