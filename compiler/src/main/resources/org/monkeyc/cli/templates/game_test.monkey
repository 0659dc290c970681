Strict

Import testing
Import main

Function TestMovesAtItsSpeed:Void()
	Local game:=New Game()
	game.Move( 1,0 )
	AssertEquals( Game.Speed,game.x )
	AssertEquals( 0,game.y )
End
