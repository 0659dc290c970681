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

' A random number from low up to high, but never high itself unless the two are equal.
' Each run gives the same numbers, until you set Seed to something that varies.
' ```
' Local die:Int=Rnd( 1,7 )      ' An Int drops the fraction.
' Print Int( die>=1 And die<=6 )    '> 1
' ```
Function Rnd:Float( low:Float,high:Float )
	Local value:=Rnd()*(high-low)+low
	' Rounding can reach high, which as an index would be out of range.
	If value=high Return NextAfter( high,low )
	Return value
End

Extern Private

Function NextAfter:Float( start:Float,towards:Float )="java.lang.Math.nextAfter"
