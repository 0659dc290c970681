Function Main()
	Local ship:=New Spaceship '! error: Spaceship
	ship.speed=3
	For Local gun:=Eachin ship.guns
		Print gun.Fire( ship )+New Spaceship().name
	Next
End
