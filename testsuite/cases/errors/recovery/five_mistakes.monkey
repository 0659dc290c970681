' Independent mistakes each give one error, in source order, whichever stage finds them.
Class Ship
	Field speed:Float

	Method Move:Void( distance:Float )
		Local steps:=(distance/speed '! error: expected ')'
		Self.speeed+=steps
	End
End

Function Main()
	Local ship:=New Ship
	If ship.speed==0
		ship.Move 10
	End
	Local name:Int="scout"
	For Local i:=1 Step 2
		Print i
	Next
End
