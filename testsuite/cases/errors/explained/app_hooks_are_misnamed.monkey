Import mojo

Class Engine Extends App
	' For heirs to use, so not a mistake.
	Method OnLevelEnd()
	End
End

Class Game Extends Engine
	Method OnCreate()
		OnHit
	End

	Method OnHit()
	End

	Method OnDraw()
	End

	Method OnRendr()
	End

	Method Update()
	End

	Method OnKeyDown()
	End

	Function OnResize()
	End

	Method Score()
	End
End

Function Main()
	New Game
End
