' Before a dot, the module wins if it has the member, and else its Global of the same name.
Import player
Function Main()
	Print player.player.lives+" "+player.lives+" "+player.START+" "+monkey.math.Max( 1,main.Two() )
End
Function Two()
	Return 2
End
