Import mojo

Class Game Extends App
	Field ship:Game,hasUpdated:Bool

	Method OnCreate()
		SetUpdateRate 60
	End

	Method OnUpdate()
		hasUpdated=True ' update
	End

	Method OnRender()
		Cls ' render
		If hasUpdated ship.OnCreate ' fail
	End
End

Function Main()
	New Game
End
