Strict
Class Lamp
	Method Power:Int()
		Return 40
	End
	Method Power:Void( watts:Int )
	End
End
Function Main:Int()
	Local lamp:=New Lamp
	Local watts:Int=lamp.Power '! error: Power
	lamp.Power=60
	Return
End
