' Pseudo-random numbers. A seed gives the same sequence on every machine.
Strict

' The generator's whole state. It is never set from the clock.
Global Seed:Int=1234

' The next number, at least 0 and below 1.
Function Rnd:Float()
	Seed=Seed*1664525+1013904223
	Return Float( (Seed Shr 8) & $ffffff )/16777216.0
End

' The next number, from 0 up to range.
Function Rnd:Float( range:Float )
	Return Rnd()*range
End

' The next number, from low up to high.
Function Rnd:Float( low:Float,high:Float )
	Return Rnd()*(high-low)+low
End
