'A cell that does not fit is an error in any build.
Import mojo

Class Game Extends App
	Method OnCreate()
		Local image:=CreateImage( 8,8 )
		Print image.GrabImage( 0,0,4,4,4 ).Frames()
		image.GrabImage 0,0,4,4,5	'! trap: Image frame outside surface
	End
End

Function Main()
	New Game
End
